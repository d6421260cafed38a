// What UM C.3.1 does not promise of a transcendental result.
import { entry } from '../bits.js';
import type { Cpu } from '../cpu.js';
import type { Constant } from '../decode/operand.js';
import { type Float, isZero, magnitude } from '../fpu/arithmetic/float.js';
import { compare } from '../fpu/arithmetic/operations.js';
import { PRECISIONS } from '../fpu/evaluate.js';
import { FP_NAMES } from '../fpu/state.js';
import { INEXACT_FLAGS, OF_OPERAND, type Result } from '../fpu/status.js';
import { EXC, has } from '../layouts.js';
import { absolute, againstOne, HALF_PI, shifted } from './series.js';

const TRIGONOMETRIC = ['fsin', 'fcos', 'ftan'];
const OFTEN_EXACT = ['ftwotox', 'ftentox', 'flog2', 'flog10', 'flogn', 'facos'];

/** Says how far a transcendental result may be off. */
export function citeAccuracy(
  cpu: Cpu,
  name: string,
  source: Float,
  fpn: Constant,
  { value, raised }: Result,
): void {
  const unsettled = 'support.transcendental.unsettled';
  const computed = source.kind === 'finite' && !isZero(source) && !(raised & OF_OPERAND);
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
    cpu.cite(unsettled, cpu.fpu.fpcr & EXC.INEX2.mask ? 'everything' : 'fpsr', INEXACT_FLAGS);
  if (
    value.kind === 'finite' &&
    !isZero(value) &&
    PRECISIONS.some(({ min }) => min === magnitude(value))
  )
    cpu.cite(unsettled, 'everything');
}
