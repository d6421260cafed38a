// The chip with Motorola's software package, as a layer over its traps (UM appendix C). The package
// finishes a register operation only at the next floating-point instruction; here it does so at once.
import type { RuleId } from '../../spec/rule-id.js';
import { type Cpu, SP } from '../cpu.js';
import type { Decoded } from '../decode/instruction.js';
import { type Exception, Vector } from '../exceptions/exception.js';
import { attempt } from '../exceptions/processing.js';
import { begin, NO_SUBJECT } from '../fpu/dispatch.js';
import { conditional, moveMultiple } from './control.js';
import { fmovecr, general, store } from './general.js';
import { type Emulation, INTEGER_EMULATIONS } from './integer.js';

function emulationFor(
  { instruction: { name = '', rule, pattern }, opword }: Decoded,
  cause: RuleId,
): readonly [RuleId, Emulation] {
  if (opword & 0x40) return ['support.conditional', conditional];
  if (name.startsWith('fmovem')) return ['support.address', moveMultiple];
  if (name === 'fmovecr.x') return ['support.constant', fmovecr];
  const own =
    cause === 'fpu.unimplemented.address'
      ? 'support.address'
      : cause === 'fpu.unsupported.denormal'
        ? 'support.denormal'
        : rule;
  return [own, ((pattern.match >> 13) & 7) === 3 ? store : general];
}

/** A pending exception that an instruction only takes has been through the package already. */
function isForPackage({ vector, format, details }: Exception): boolean {
  if (vector === Vector.unimplementedAddress || vector === Vector.unimplementedInteger) return true;
  return vector === Vector.lineF
    ? format === 2
    : vector > Vector.floatingPoint && vector < 56 && !details.restart;
}

/** The rule under which the chip gives up on the instruction, if it does. */
function tryHardware(cpu: Cpu, { instruction, operands }: Decoded): RuleId | undefined {
  const before = cpu.fpu.state;
  const trap = attempt(() => instruction.execute(cpu, operands, instruction.size));
  if (trap && !isForPackage(trap)) throw trap;
  const { state } = cpu.fpu;
  return (
    trap?.rule ??
    (typeof state !== 'string' && state !== before && state.rule !== 'fpu.state.restore'
      ? state.rule
      : undefined)
  );
}

export function executeWithPackage(cpu: Cpu, decoded: Decoded): void {
  const cause = tryHardware(cpu, decoded);
  if (!cause) return;
  const integer = INTEGER_EMULATIONS[cause];
  const [rule, emulate] = integer ?? emulationFor(decoded, cause);
  cpu.restart(rule);
  if (cause === 'fpu.exception.multiply-underflow') cpu.cite('support.underflow');
  const stepsStack = decoded.operands.some(
    (each) =>
      (each.mode === 'predecrement' || each.mode === 'postincrement') && each.register === SP,
  );
  if (stepsStack && cpu.supervisor) cpu.cite('support.undefined', 'everything');
  if (!integer) begin(cpu, NO_SUBJECT);
  emulate(cpu, decoded);
}
