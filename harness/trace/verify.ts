// Finds the first step of a trace that a target runs differently.
import { entry } from '../../model/bits.js';
import type { Registers } from '../../model/registers.js';
import { UserError } from '../load/problems.js';
import type { Vector } from '../load/vector.js';
import {
  type Case,
  type Observation,
  type Observed,
  stoppedShort,
  type Target,
} from '../targets/target.js';
import {
  type Comparison,
  type Divergence,
  judged,
  opened,
  remember,
  stepName,
  unequal,
} from './divergence.js';
import { startOfTrace, type Step } from './format.js';
import { runSteps, STEPS_AT_ONCE } from './replay.js';
import { asObserved, TraceState } from './state.js';

interface Pending {
  readonly step: Step;
  readonly after: Registers;
  readonly vector: Vector | undefined;
}

function differencesOf(
  names: readonly [string, string],
  step: Step,
  recorded: Observed,
  observation: Observation,
): string[] {
  if (observation.kind !== 'observed')
    return [`${observation.kind}: ${'detail' in observation ? observation.detail : ''}`];
  if (!stoppedShort(observation)) return unequal(names, recorded, observation, [step.open]);
  return step.exceptions?.at(-1) === observation.handler
    ? []
    : [`${names[1]} takes vector ${observation.handler}`];
}

/** Two results that differ but both follow the manual are no divergence. */
function divergenceOf(
  names: readonly [string, string],
  { step, after }: Pending,
  each: Case,
  observation: Observation,
): Omit<Divergence, 'history'> | undefined {
  const recorded = asObserved(step, after, each.vector.memory);
  const differences = differencesOf(names, step, recorded, observation);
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

  /** Runs the pending steps, and says whether one diverged. */
  async function flush(): Promise<boolean> {
    const batch = pending;
    const vectors = batch.map(({ vector }) => vector);
    const replayed = await runSteps(vectors, target);
    pending = [];
    advance(batch.length);
    for (const [index, { case: each, observation }] of replayed.entries()) {
      remember(history, entry(batch, index).step);
      if (observation.kind === 'skipped') {
        const { reason } = observation;
        comparison.skipped.set(reason, (comparison.skipped.get(reason) ?? 0) + 1);
        continue;
      }
      const found =
        each && divergenceOf([file, target.name], entry(batch, index), each, observation);
      if (found) {
        comparison.divergence = { history, ...found };
        return true;
      }
      comparison.agreed++;
    }
    return false;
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
