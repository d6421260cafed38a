// Line fills, replacement and pushes (UM 5.7).
import type { RuleId } from '../../spec/rule-id.js';
import type { Piece } from '../access.js';
import { entry } from '../bits.js';
import { LINE, NEGATED, type Request, TM, TT } from '../bus/bus.js';
import { runCycle } from '../bus/controller.js';
import { requestFor } from '../bus/operand.js';
import { recordWriteError } from '../bus/write-errors.js';
import type { Cpu } from '../cpu.js';
import { busError } from '../exceptions/access-error.js';
import { CACR, FSLW, has } from '../layouts.js';
import { fromBurst, type Line, lineOf, setOf, SETS, toBurst, WAYS } from './lines.js';

export type Side = 'instruction' | 'data';

/** Figure 5-5 */
const CONTROLS = {
  instruction: { enable: CACR.EIC, noAllocate: CACR.NAI, half: CACR.FIC },
  data: { enable: CACR.EDC, noAllocate: CACR.NAD, half: CACR.FOC },
};

export function isEnabled(cpu: Cpu, side: Side): boolean {
  const enabled = has(CONTROLS[side].enable, cpu.control.cacr);
  if (!enabled || cpu.pins.cdis) cpu.cite(enabled ? 'cache.cdis' : 'cache.disabled');
  return enabled && !cpu.pins.cdis;
}

export function allocates(cpu: Cpu, side: Side): boolean {
  const frozen = has(CONTROLS[side].noAllocate, cpu.control.cacr);
  if (frozen) cpu.cite('cache.no-allocate');
  return !frozen;
}

/** Writes a line to memory if it is dirty, and leaves it valid. */
export function push(cpu: Cpu, line: Line, rule: RuleId, loose?: Request['loose']): void {
  if (!line.dirty) return;
  const { address, bytes } = line;
  const request = {
    rule,
    loose,
    address,
    size: LINE,
    write: true,
    tt: TT.normal,
    tm: TM.push,
    ...NEGATED,
  };
  line.dirty = false;
  if (runCycle(cpu, request, toBurst(bytes, address)).failed)
    recordWriteError(cpu, FSLW.PBE.mask, request);
  for (let offset = 0; offset < LINE; offset++) cpu.cite(rule, address + offset);
}

/** The lines of which one must give way to a new one; none if there is room. */
function rivals(cpu: Cpu, side: Side, address: number): readonly Line[] {
  const own = cpu.caches[side].set(setOf(address));
  if (!has(CONTROLS[side].half, cpu.control.cacr)) return own.length < WAYS ? [] : own;
  cpu.cite('cache.half');
  const folded = [...own, ...cpu.caches[side].set(setOf(address) ^ (SETS / 2))];
  if (own.length < WAYS / 2 && folded.length < WAYS) return [];
  const [lines, ways] = cpu.either('cache.half.shape') ? [folded, WAYS] : [own, WAYS / 2];
  return lines.length < ways ? [] : lines;
}

function victimFor(cpu: Cpu, side: Side, address: number): Line | undefined {
  const lines = rivals(cpu, side, address);
  if (lines.length === 0) return undefined;
  cpu.cite('cache.replacement.push');
  const passedOver = (index: number): boolean =>
    cpu.either('cache.replacement', `${side} ${address} ${index}`);
  let index = 0;
  while (index < lines.length - 1 && passedOver(index)) index++;
  return entry(lines, index);
}

export function evict(cpu: Cpu, side: Side, line: Line, rule: RuleId): void {
  push(cpu, line, rule);
  cpu.caches[side].invalidate(line);
}

function abandonFill(cpu: Cpu, side: Side, address: number): void {
  const dirty = rivals(cpu, side, address).some((line) => line.dirty);
  const victim =
    dirty && cpu.either('cache.replacement.failed-fill') && victimFor(cpu, side, address);
  if (victim && victim.dirty) evict(cpu, side, victim, 'cache.replacement.push');
}

/** Reads the line of an access that missed. It is in the cache afterwards, unless something forbids that. */
export function fill(cpu: Cpu, side: Side, piece: Piece, rule: RuleId): Line {
  const { physical, size, access } = piece;
  const start = side === 'data' ? physical : physical - (physical % 4);
  const { data, failed, response } = runCycle(cpu, requestFor(cpu, piece, rule, start, LINE));
  const line = { address: lineOf(physical), bytes: fromBurst(data, physical), dirty: false };
  const wanted = allocates(cpu, side);
  if (response.tci) cpu.cite('cache.tci');
  if (failed && data.length > 0) cpu.cite('bus.error.late-line');
  if (failed && wanted) abandonFill(cpu, side, physical);

  const received = 4 * data.length - (physical % 4);
  if (received < size) throw busError(cpu, piece, Math.max(received, 0), true);
  if (failed && access.write) cpu.cite('bus.error.write-fill', 'everything');
  if (failed || response.tci || !wanted) {
    if (access.attributes.operand)
      cpu.cite('bus.line.wide-operand', failed ? 'everything' : 'cycles');
    return line;
  }
  const victim = victimFor(cpu, side, physical);
  if (victim) evict(cpu, side, victim, 'cache.replacement.push');
  cpu.caches[side].add(line);
  return line;
}
