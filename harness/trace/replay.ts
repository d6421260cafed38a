// Runs single steps of a trace on a target.
import { entry } from '../../model/bits.js';
import { prepare } from '../compare/judge.js';
import type { Vector } from '../load/vector.js';
import type { Case, Observation, Target } from '../targets/target.js';

export const STEPS_AT_ONCE = 1000;

export interface Replayed {
  /** Undefined if the target cannot run it. */
  readonly case?: Case;
  readonly observation: Observation;
}

/** A step starts with empty caches and must leave its writes in memory, so the caches stay out. */
export async function runSteps(
  vectors: readonly (Vector | undefined)[],
  target: Target,
): Promise<Replayed[]> {
  const uncached = { ...target, capabilities: { ...target.capabilities, caches: false } };
  const prepared = vectors.map((vector) =>
    vector ? prepare(vector, uncached) : { outcome: 'skipped', reason: 'cannot be run on its own' },
  );
  const cases = prepared.filter((each): each is Case => !('outcome' in each));
  const observations = cases.length > 0 ? await target.run(cases) : [];
  let next = 0;
  return prepared.map((each) =>
    'outcome' in each
      ? { observation: { kind: 'skipped', reason: each.reason ?? '' } }
      : { case: each, observation: entry(observations, next++) },
  );
}
