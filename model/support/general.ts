// Floating-point operations and stores, with the default results that the package delivers (UM C.3).
import type { RuleId } from '../../spec/rule-id.js';
import { readWide, writeWide } from '../access.js';
import { addressOf, inMemory } from '../addressing.js';
import { entry, signed } from '../bits.js';
import type { Cpu } from '../cpu.js';
import type { Constant, Operand } from '../decode/operand.js';
import { Exception, Vector } from '../exceptions/exception.js';
import { fromRegister, toRegister, unpadded } from '../fpu/arithmetic/encoding.js';
import { type Float, INTEGER_BIT, isZero, magnitude } from '../fpu/arithmetic/float.js';
import { compare } from '../fpu/arithmetic/operations.js';
import { DOUBLE, EXTENDED, SINGLE } from '../fpu/arithmetic/round.js';
import { loadFpiar, stackedAddress } from '../fpu/dispatch.js';
import { evaluate, setComparison } from '../fpu/evaluate.js';
import {
  BINARY_FORMATS,
  type DataFormat,
  PACKED,
  readOperand,
  registerBits,
  valueOf,
  writeOperand,
} from '../fpu/formats.js';
import { type Operation, OPERATIONS } from '../fpu/operations.js';
import { FP_NAMES, NO_OPERAND, type Pending, update } from '../fpu/state.js';
import {
  CONDITION_BITS,
  conditionOf,
  raise,
  type Result,
  setCondition,
  suspend,
} from '../fpu/status.js';
import { converted } from '../fpu/store.js';
import { AEXC, EXC, has } from '../layouts.js';
import type { Emulation } from './integer.js';
import { EMULATED_OPERATIONS, romConstant } from './operations.js';
import { fromPacked, toPacked } from './packed.js';
import { absolute, againstOne, HALF_PI, shifted } from './series.js';

const BY_NAME = new Map(
  [...OPERATIONS, ...EMULATED_OPERATIONS].map((each) => [
    each.name,
    { ...each, multiplies: false },
  ]),
);
const operationNamed = (name: string): Operation => BY_NAME.get(name) as Operation;
const formatNamed = (suffix: string | undefined): DataFormat =>
  BINARY_FORMATS.find((format) => format.suffix === suffix) ?? PACKED;

const NAN_RULES: readonly RuleId[] = ['fpu.nan.propagate', 'fpu.nan.default'];
const WITHHOLDING = EXC.SNAN.mask | EXC.OPERR.mask | EXC.DZ.mask;
const INEXACT_BITS = EXC.INEX2.mask | AEXC.AINEX.mask;

function ruleFor({ raised, rule }: Result<unknown>): RuleId {
  return has(EXC.OVFL, raised)
    ? 'support.overflow'
    : has(EXC.UNFL, raised)
      ? 'support.underflow'
      : rule;
}

/** Nothing traps unless it is enabled. */
function raiseMasked(cpu: Cpu, raised: number): Pending | undefined {
  const pending = raise(cpu, raised, () => NO_OPERAND, undefined, 0);
  if (pending) cpu.cite('support.enabled');
  return pending && { ...pending, rule: 'support.enabled' };
}

/** An underflow of single or double precision is in range for the register, normalized or not. */
function encoded(cpu: Cpu, { value, raised }: Result): bigint {
  const bits = toRegister(value);
  if (!has(EXC.UNFL, raised) || value.kind !== 'finite') return bits;
  const gapTo = (min: number): number => min + EXTENDED.max - Number((bits >> 64n) & 0x7fffn);
  const narrow = [SINGLE, DOUBLE].find(
    ({ min, bits: width }) =>
      (isZero(value) || (gapTo(min) > 0 && gapTo(min) < width)) &&
      cpu.either('support.underflow.encoding', `${width} bits`),
  );
  const shift = BigInt(narrow ? gapTo(narrow.min) : 0);
  return (((bits >> 64n) + shift) << 64n) | (BigInt.asUintN(64, bits) >> shift);
}

function setRegister(cpu: Cpu, { value: number }: Constant, result: Result): void {
  const name = entry(FP_NAMES, number);
  update(cpu, { data: cpu.fpu.data.with(number, encoded(cpu, result)) });
  cpu.cite(ruleFor(result), name);
  if (result.value.kind !== 'finite') cpu.cite('fpu.integer-bit', name, INTEGER_BIT);
}

/** The last result sets the condition codes. */
function finish(cpu: Cpu, results: readonly (readonly [Constant, Result])[], earlier = 0): boolean {
  const raised = results.reduce((all, [, result]) => all | result.raised, earlier);
  const pending = raiseMasked(cpu, raised);
  const delivered = !(raised & cpu.fpu.fpcr & WITHHOLDING);
  for (const [fpn, result] of results) {
    if (delivered) setRegister(cpu, fpn, result);
    setCondition(cpu, 'fpu.fpsr.condition', conditionOf(result.value));
  }
  if (pending) suspend(cpu, pending);
  if (pending) cpu.cite('support.bookkeeping', 'fsave', 7);
  return delivered;
}

const TRIGONOMETRIC = ['fsin', 'fcos', 'ftan'];
const OFTEN_EXACT = ['ftwotox', 'ftentox', 'flog2', 'flog10', 'flogn', 'facos'];

/** Says how far a transcendental result may be off. */
function citeAccuracy(
  cpu: Cpu,
  name: string,
  source: Float,
  fpn: Constant,
  { value, raised }: Result,
): void {
  const unsettled = 'support.transcendental.unsettled';
  const computed = source.kind === 'finite' && !isZero(source) && !(raised & WITHHOLDING);
  if (name === 'flognp1' && has(EXC.DZ, raised)) cpu.cite(unsettled, 'everything');
  if (has(EXC.INEX2, raised)) cpu.observer?.approximate(entry(FP_NAMES, fpn.value));
  if (!computed) return cpu.cite('support.transcendental.special');
  if (TRIGONOMETRIC.includes(name) && compare(absolute(source), shifted(HALF_PI, 2)) > 0)
    cpu.cite(unsettled, 'everything');
  const short =
    value.kind === 'finite' &&
    (isZero(value) ||
      value.mantissa % (1n << 8n) === 0n ||
      (value.mantissa + 1n) % (1n << 8n) === 0n);
  if (OFTEN_EXACT.includes(name) && (short || againstOne(source) === 0))
    cpu.cite(unsettled, cpu.fpu.fpcr & EXC.INEX2.mask ? 'everything' : 'fpsr', INEXACT_BITS);
  if (value.kind === 'finite' && !isZero(value) && [-126, -1022, -16383].includes(magnitude(value)))
    cpu.cite(unsettled, 'everything');
}

function readSource(cpu: Cpu, operand: Operand, format: DataFormat): Result {
  const rule = 'support.denormal';
  if (operand.mode === 'constant' && operand.text)
    return { value: fromRegister(registerBits(cpu, operand)), raised: 0, rule };
  if (format === PACKED)
    return fromPacked(
      cpu,
      operand.mode === 'constant'
        ? (operand.wide ?? 0n)
        : readWide(cpu, addressOf(cpu, operand, 12), 12),
    );
  const bits = readOperand(cpu, operand, format);
  return {
    value: valueOf(
      format,
      operand.mode === 'constant' && format.size === 12 ? unpadded(bits) : bits,
    ),
    raised: 0,
    rule,
  };
}

function operate(cpu: Cpu, operation: Operation, source: Float, fpn: Constant): Result {
  const result = evaluate(
    cpu,
    operation,
    source,
    operation.dyadic ? fromRegister(registerBits(cpu, fpn)) : source,
  );
  cpu.cite(operation.rule);
  return operation.rule.startsWith('support.') && !NAN_RULES.includes(result.rule)
    ? { ...result, rule: operation.rule }
    : result;
}

export const general: Emulation = (cpu, { instruction, operands }) => {
  const [name = '', suffix] = instruction.name?.split('.') ?? [];
  const [first, ...registers] = operands as [Operand, ...Constant[]];
  loadFpiar(cpu);
  const { value: source, raised } = readSource(cpu, first, formatNamed(suffix));
  const operations = (name === 'fsincos' ? ['fcos', 'fsin'] : [name]).map(operationNamed);
  const [{ compute, dyadic }, fpn] = [entry(operations, 0), entry(registers, 0)];
  if (!compute) {
    const delivered = finish(
      cpu,
      [],
      raised | operate(cpu, entry(operations, 0), source, fpn).raised,
    );
    if (dyadic) setComparison(cpu, source, fromRegister(registerBits(cpu, fpn)));
    else setCondition(cpu, 'fpu.tst', conditionOf(source));
    if (!delivered) cpu.cite('support.bookkeeping', 'fpsr', CONDITION_BITS);
    return;
  }
  const results = operations.map(
    (operation, index) =>
      [entry(registers, index), operate(cpu, operation, source, entry(registers, index))] as const,
  );
  finish(cpu, results, raised);
  results.forEach(([register, result], index) => {
    const { name: own, rule } = entry(operations, index);
    if (own.startsWith('fsgl') && has(EXC.OVFL, result.raised))
      cpu.cite('support.overflow.single-only', entry(FP_NAMES, register.value), (1n << 40n) - 1n);
    if (rule === 'support.transcendental') citeAccuracy(cpu, own, source, register, result);
  });
};

export const fmovecr: Emulation = (cpu, { operands }) => {
  const [offset, fpn] = operands as [Constant, Constant];
  const constant = romConstant(offset.value);
  loadFpiar(cpu);
  if (!constant) cpu.cite('support.undefined', 'everything');
  finish(cpu, [
    [
      fpn,
      {
        ...operate(cpu, operationNamed('fmove'), constant ?? fromRegister(0n), fpn),
        rule: 'support.constant',
      },
    ],
  ]);
};

function factorOf(cpu: Cpu, operand: Operand | undefined): number {
  return operand?.mode === 'register'
    ? signed(cpu.get(operand.register) << 1, 1) >> 1
    : (operand as Constant).value;
}

export const store: Emulation = (cpu, { instruction, operands }) => {
  const [fpm, operand, factor] = operands as [Constant, Operand, Operand?];
  const [format, source] = [
    formatNamed(instruction.name?.split('.')[1]),
    fromRegister(registerBits(cpu, fpm)),
  ];
  loadFpiar(cpu);
  const result =
    format === PACKED
      ? toPacked(cpu, source, factorOf(cpu, factor))
      : converted(cpu, format, source);
  const { address, claims } = stackedAddress(cpu, { operand, size: format.size });
  const pending = raiseMasked(cpu, result.raised);
  if (format !== PACKED) writeOperand(cpu, operand, format, result.value);
  else if (inMemory(operand)) writeWide(cpu, addressOf(cpu, operand, 12), 12, result.value);
  else cpu.cite('support.undefined', 'everything');
  if (operand.mode === 'register') cpu.citeRegister(ruleFor(result), operand.register);
  else cpu.observer?.citeWritten(ruleFor(result), format.size);
  if (result.rule === 'fpu.store.saturate')
    cpu.cite('fpu.store.saturate-inexact', 'fpsr', INEXACT_BITS);
  if (!pending) return;
  suspend(cpu, pending);
  cpu.cite('support.bookkeeping', 'fsave');
  const wide = format.size === 12 && operand.mode === 'predecrement';
  throw new Exception(pending.rule, Vector.floatingPoint + pending.number, 3, {
    address: wide ? address - 8 : address,
    claims,
  });
};
