// Finds the first step at which a trace and another, or a trace and a target, part.
import { entry, hex } from '../../model/bits.js';
import { definedBits, PCR } from '../../model/layouts.js';
import { REGISTER_NAMES, type Registers } from '../../model/registers.js';
import { type Result, verdict } from '../compare/judge.js';
import { runReference } from '../compare/reference.js';
import type { End } from '../exec/computer.js';
import { UserError } from '../load/problems.js';
import type { Vector } from '../load/vector.js';
import { imageFromJson, registersFromJson } from '../protocol/messages.js';
import type { Case, Observation, Observed, Target } from '../targets/target.js';
import { type Header, readTrace, startOfTrace, type Step, type TraceLine } from './format.js';
import { runSteps, STEPS_AT_ONCE } from './replay.js';
import { asObserved, TraceState } from './state.js';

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

/** Memory that neither side wrote counts as equal. */
function unequal(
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

const judged = (each: Case, observation: Observation): Result =>
  verdict(each, observation, { strict: true });
const stepName = ({ n, pc }: Step): string => `step ${n} at $${hex(pc, 8)}`;
const endText = (line: Step | End): string =>
  'end' in line
    ? `ends (${line.end}${line.status === undefined ? '' : ` ${line.status}`})`
    : 'goes on';

async function opened(file: string): Promise<[AsyncGenerator<TraceLine, undefined>, Header]> {
  const lines = readTrace(file);
  return [lines, (await lines.next()).value as Header];
}

function explain(
  files: readonly string[],
  states: readonly TraceState[],
  steps: readonly Step[],
): Pick<Divergence, 'vector' | 'sides'> {
  const vectors = states.map((state) => state.vector(stepName(entry(steps, 0)), state.probe()));
  const sides = vectors.flatMap((vector, side) => {
    const step = entry(steps, side);
    return vector
      ? [
          [
            entry(files, side),
            judged(
              { vector, reference: runReference(vector) },
              asObserved(step, entry(states, side).after(step), vector.memory),
            ),
          ] as const,
        ]
      : [];
  });
  return { vector: vectors[0], sides };
}

export async function diffTraces(
  files: readonly [string, string],
  timing = false,
): Promise<Comparison> {
  const [[linesA, headerA], [linesB, headerB]] = [await opened(files[0]), await opened(files[1])];
  const setting = (header: Header): string =>
    JSON.stringify([header.cpu, header.registers, header.memory]);
  if (setting(headerA) !== setting(headerB))
    throw new UserError(`${files[0]} and ${files[1]} start from different programs or states`);
  const states = [
    new TraceState(startOfTrace(headerA)),
    new TraceState(startOfTrace(headerB)),
  ] as const;
  const history: Step[] = [];
  const comparison: Comparison = { agreed: 0, skipped: new Map() };
  for (; ; comparison.agreed++) {
    const [a, b] = [
      (await linesA.next()).value as Step | End,
      (await linesB.next()).value as Step | End,
    ];
    if ('end' in a || 'end' in b) {
      if (endText(a) === endText(b))
        return (await Promise.all([linesA.next(), linesB.next()]), comparison);
      return {
        ...comparison,
        divergence: {
          history,
          sides: [],
          differences: [`${files[0]} ${endText(a)}, but ${files[1]} ${endText(b)}`],
        },
      };
    }
    if (history.push(a) > HISTORY) history.shift();
    const differences =
      JSON.stringify(a) === JSON.stringify(b) ? [] : differencesOf(files, states, a, b);
    const found = differences.length > 0 ? explain(files, states, [a, b]) : undefined;
    // The manual may allow both, and then the traces go on while they run the same code.
    const allowed =
      a.pc === b.pc &&
      a.op === b.op &&
      !(a.cycles && b.cycles) &&
      found?.sides.filter(([, { outcome }]) => outcome === 'pass').length === 2;
    if (found && !allowed) return { ...comparison, divergence: { history, differences, ...found } };
    const late = timing ? clocksApart(files, [a, b]) : [];
    if (late.length > 0)
      return { ...comparison, divergence: { history, differences: late, sides: [] } };
    states[0].apply(a);
    states[1].apply(b);
  }
}

function clocksApart(files: readonly string[], steps: readonly Step[]): string[] {
  const untimed = files.find((_, side) => entry(steps, side).clocks === undefined);
  if (untimed) throw new UserError(`${untimed} has no clocks; record it with --timing`);
  const texts = steps.map(({ clocks }, side) => `${clocks} in ${entry(files, side)}`);
  return steps[0]?.clocks === steps[1]?.clocks ? [] : [`clocks: ${texts.join(', ')}`];
}

/** Open bits in which the two already differ may go on differing. */
function differencesOf(
  files: readonly string[],
  [one, other]: readonly [TraceState, TraceState],
  a: Step,
  b: Step,
): string[] {
  const tolerated = Object.fromEntries(
    REGISTER_NAMES.map((name) => [
      name,
      BigInt(one.registers[name]) ^ BigInt(other.registers[name]),
    ]),
  );
  const observed = (state: TraceState, step: Step): Observed =>
    asObserved(step, state.after(step), state.memory);
  const fields = (['pc', 'op', 'exceptions'] as const).filter(
    (field) => String(a[field]) !== String(b[field]),
  );
  const ordered = ({ cycles = [] }: Step): string => JSON.stringify(cycles);
  return [
    ...fields.map(
      (field) =>
        `${field}: ${String(a[field] ?? 'none')} in ${files[0]}, ${String(b[field] ?? 'none')} in ${files[1]}`,
    ),
    ...unequal(files, observed(one, a), observed(other, b), [a.open, b.open], tolerated),
    ...(a.cycles && b.cycles && ordered(a) !== ordered(b) ? ['their bus cycles differ'] : []),
  ];
}

interface Pending {
  readonly step: Step;
  readonly after: Registers;
  readonly vector: Vector | undefined;
}

/** Two results that differ but both follow the manual are no divergence. */
function divergenceOf(
  names: readonly [string, string],
  { step, after }: Pending,
  each: Case,
  observation: Observation,
): Omit<Divergence, 'history'> | undefined {
  const recorded = asObserved(step, after, each.vector.memory);
  const stopped =
    observation.kind === 'observed' &&
    observation.frameless === true &&
    observation.handler !== undefined;
  const differences =
    observation.kind !== 'observed'
      ? [`${observation.kind}: ${'detail' in observation ? observation.detail : ''}`]
      : stopped
        ? step.exceptions?.at(-1) === observation.handler
          ? []
          : [`${names[1]} takes vector ${observation.handler}`]
        : unequal(names, recorded, observation, [step.open]);
  if (differences.length === 0) return undefined;
  const sides = [
    [names[0], judged(each, { ...recorded, state: each.reference.state })],
    [names[1], judged(each, observation)],
  ] as const;
  return sides.every(([, { outcome }]) => outcome === 'pass')
    ? undefined
    : { differences, sides, vector: each.vector };
}

export async function verifyTrace(
  file: string,
  target: Target,
  advance: (count: number) => void,
): Promise<Comparison> {
  const [lines, header] = await opened(file);
  const state = new TraceState(startOfTrace(header));
  const comparison: Comparison = { agreed: 0, skipped: new Map() };
  const history: Step[] = [];
  let pending: Pending[] = [];

  async function flush(): Promise<boolean> {
    const [batch, replayed] = [
      pending,
      await runSteps(
        pending.map(({ vector }) => vector),
        target,
      ),
    ];
    pending = [];
    advance(batch.length);
    return replayed.some(({ case: each, observation }, index) => {
      if (history.push(entry(batch, index).step) > HISTORY) history.shift();
      if (observation.kind === 'skipped')
        return void comparison.skipped.set(
          observation.reason,
          (comparison.skipped.get(observation.reason) ?? 0) + 1,
        );
      const found =
        each && divergenceOf([file, target.name], entry(batch, index), each, observation);
      if (found) comparison.divergence = { history, ...found };
      else comparison.agreed++;
      return found;
    });
  }

  try {
    for await (const step of lines) {
      if (!('n' in step)) continue;
      pending.push({
        step,
        after: state.after(step),
        vector: step.replay === false ? undefined : state.vector(stepName(step), state.probe()),
      });
      state.apply(step);
      if (pending.length >= STEPS_AT_ONCE && (await flush())) return comparison;
    }
  } catch (error) {
    // A divergence before the place where the file is damaged comes first.
    if (!(error instanceof UserError) || !(await flush())) throw error;
    return comparison;
  }
  await flush();
  return comparison;
}
