// Finds the first step at which two traces part.
import { entry } from '../../model/bits.js';
import { REGISTER_NAMES } from '../../model/registers.js';
import { runReference } from '../compare/reference.js';
import type { End } from '../exec/computer.js';
import { UserError } from '../load/problems.js';
import type { Observed } from '../targets/target.js';
import {
  type Comparison,
  type Divergence,
  judged,
  opened,
  remember,
  stepName,
  unequal,
} from './divergence.js';
import { type Header, startOfTrace, type Step } from './format.js';
import { asObserved, TraceState } from './state.js';

const endText = (line: Step | End): string =>
  'end' in line
    ? `ends (${line.end}${line.status === undefined ? '' : ` ${line.status}`})`
    : 'goes on';

function explain(
  files: readonly string[],
  states: readonly TraceState[],
  steps: readonly Step[],
): Pick<Divergence, 'vector' | 'sides'> {
  const vectors = states.map((state) => state.vector(stepName(entry(steps, 0)), state.probe()));
  const sides = vectors.flatMap((vector, side) => {
    if (!vector) return [];
    const step = entry(steps, side);
    const observed = asObserved(step, entry(states, side).after(step), vector.memory);
    const result = judged({ vector, reference: runReference(vector) }, observed);
    return [[entry(files, side), result] as const];
  });
  return { vector: vectors[0], sides };
}

function divergenceOf(
  files: readonly string[],
  states: readonly [TraceState, TraceState],
  a: Step,
  b: Step,
): Omit<Divergence, 'history'> | undefined {
  if (JSON.stringify(a) === JSON.stringify(b)) return undefined;
  const differences = differencesOf(files, states, a, b);
  if (differences.length === 0) return undefined;
  const found = explain(files, states, [a, b]);
  // The manual may allow both, and then the traces go on while they run the same code.
  const allowed =
    a.pc === b.pc &&
    a.op === b.op &&
    !(a.cycles && b.cycles) &&
    found.sides.filter(([, { outcome }]) => outcome === 'pass').length === 2;
  return allowed ? undefined : { differences, ...found };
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
    const a = (await linesA.next()).value as Step | End;
    const b = (await linesB.next()).value as Step | End;
    if ('end' in a || 'end' in b) {
      if (endText(a) === endText(b)) break;
      const differences = [`${files[0]} ${endText(a)}, but ${files[1]} ${endText(b)}`];
      return { ...comparison, divergence: { history, differences, sides: [] } };
    }
    remember(history, a);
    const found = divergenceOf(files, states, a, b);
    if (found) return { ...comparison, divergence: { history, ...found } };
    const late = timing ? clocksApart(files, [a, b]) : [];
    if (late.length > 0)
      return { ...comparison, divergence: { history, differences: late, sides: [] } };
    states[0].apply(a);
    states[1].apply(b);
  }
  // Reading on refuses a file that has more after its end.
  await Promise.all([linesA.next(), linesB.next()]);
  return comparison;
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
