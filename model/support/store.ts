// The stores that the package completes (UM C.3.2.3, C.3.2.4.2).
import { writeWide } from '../access.js';
import { addressOf, inMemory } from '../addressing.js';
import type { Cpu } from '../cpu.js';
import type { Constant, Operand } from '../decode/operand.js';
import { Exception, Vector } from '../exceptions/exception.js';
import { fromRegister } from '../fpu/arithmetic/encoding.js';
import { loadFpiar, stackedAddress } from '../fpu/dispatch.js';
import { type DataFormat, PACKED, registerBits, writeOperand } from '../fpu/formats.js';
import { INEXACT_FLAGS, type Result, suspend } from '../fpu/status.js';
import { accrueFalseOverflow, converted, kFactor } from '../fpu/store.js';
import { type Emulation, formatOf } from './emulation.js';
import { raiseMasked, ruleFor, storeOperand } from './exceptions.js';
import { toPacked } from './packed.js';

const factorOf = (cpu: Cpu, operand: Operand | undefined): number =>
  operand?.mode === 'register' ? kFactor(cpu.get(operand.register)) : (operand as Constant).value;

function writeResult(cpu: Cpu, operand: Operand, format: DataFormat, result: Result<bigint>): void {
  if (format !== PACKED) writeOperand(cpu, operand, format, result.value);
  else if (inMemory(operand)) writeWide(cpu, addressOf(cpu, operand, 12), 12, result.value);
  else cpu.cite('support.undefined', 'everything');
  if (operand.mode === 'register') cpu.citeRegister(ruleFor(result), operand.register);
  else cpu.observer?.citeWritten(ruleFor(result), format.size);
  if (result.rule === 'fpu.store.saturate')
    cpu.cite('fpu.store.saturate-inexact', 'fpsr', INEXACT_FLAGS);
}

export const store: Emulation = (cpu, decoded) => {
  const [fpm, operand, factor] = decoded.operands as [Constant, Operand, Operand?];
  const [format, source] = [formatOf(decoded), fromRegister(registerBits(cpu, fpm))];
  loadFpiar(cpu);
  accrueFalseOverflow(cpu, fpm, factor);
  const result =
    format === PACKED
      ? toPacked(cpu, source, factorOf(cpu, factor))
      : converted(cpu, format, source);
  const { address, claims } = stackedAddress(cpu, { operand, size: format.size });
  const pending = raiseMasked(cpu, result.raised, () => storeOperand(cpu, source, result, format));
  writeResult(cpu, operand, format, result);
  if (!pending) return;
  suspend(cpu, pending);
  cpu.cite('support.bookkeeping', 'fsave');
  const wide = format.size === 12 && operand.mode === 'predecrement';
  throw new Exception(pending.rule, Vector.floatingPoint + pending.number, 3, {
    address: wide ? address - 8 : address,
    claims,
  });
};
