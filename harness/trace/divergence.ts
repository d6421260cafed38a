// What `trace diff` and `trace verify` share: where two sides part, and in what.
import { entry, hex } from '../../model/bits.js';
import { definedBits, PCR } from '../../model/layouts.js';
import { REGISTER_NAMES, type Registers } from '../../model/registers.js';
import { type Result, verdict } from '../compare/judge.js';
import type { Vector } from '../load/vector.js';
import { imageFromJson, registersFromJson } from '../protocol/messages.js';
import type { Case, Observation, Observed } from '../targets/target.js';
import { type Header, readTrace, type Step, type TraceLine } from './format.js';

export interface Divergence {
  /** The steps up to and including the one that differs. */
  readonly history: readonly Step[];
  readonly differences: readonly string[];
  readonly vector?: Vector;
  /** How each side fares against the model in that step. */
  readonly sides: readonly (readonly [name: string, result: Result])[];
}

export interface Comparison {
  /** The steps that agree. */
  agreed: number;
  readonly skipped: Map<string, number>;
  divergence?: Divergence;
}

const HISTORY = 8;
const OPEN_IN_PCR = PCR.REVISION.mask | ~definedBits(PCR);

/** Keeps the last few steps, to show the way to a divergence. */
export function remember(history: Step[], step: Step): void {
  if (history.push(step) > HISTORY) history.shift();
}

/** Memory that neither side wrote counts as equal. */
export function unequal(
  names: readonly string[],
  one: Observed,
  other: Observed,
  open: readonly Step['open'][],
  tolerated: Partial<Registers> = {},
): string[] {
  const masks: Partial<Registers>[] = [
    tolerated,
    { pcr: OPEN_IN_PCR },
    ...open.map((each) => registersFromJson(each?.registers ?? {})),
  ];
  const memoryMasks = open.map((each) => imageFromJson(each?.memory ?? []));
  const text = (what: string, values: readonly (number | bigint)[]): string =>
    `${what}: ${names.map((name, side) => `$${hex(entry(values, side))} in ${name}`).join(', ')}`;
  const registers = REGISTER_NAMES.flatMap((name) => {
    const [a, b] = [one.registers[name], other.registers[name]];
    if (a === b || a === undefined || b === undefined) return [];
    return masks.reduce((bits, mask) => bits & ~BigInt(mask[name] ?? 0), BigInt(a) ^ BigInt(b))
      ? [text(name, [a, b])]
      : [];
  });
  const bytes = [...new Set([...one.memory.changes(), ...other.memory.changes()])]
    .sort((a, b) => a - b)
    .flatMap((address) => {
      const [a, b] = [one.memory.byte(address), other.memory.byte(address)];
      const bits = memoryMasks.reduce(
        (rest, mask) => (mask.blocks.size > 0 ? rest & ~mask.byte(address) : rest),
        a ^ b,
      );
      return bits && !other.hidden.has(address) ? [text(`memory $${hex(address)}`, [a, b])] : [];
    });
  return [...registers, ...bytes];
}

export const judged = (each: Case, observation: Observation): Result =>
  verdict(each, observation, { strict: true });
export const stepName = ({ n, pc }: Step): string => `step ${n} at $${hex(pc, 8)}`;
export async function opened(
  file: string,
): Promise<[AsyncGenerator<TraceLine, undefined>, Header]> {
  const lines = readTrace(file);
  return [lines, (await lines.next()).value as Header];
}
