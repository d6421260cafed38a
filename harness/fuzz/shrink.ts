// Shrinks a finding's first case against the target.
import { entry } from '../../model/bits.js';
import { BATCH, draw } from '../../vectors/generators/generator.js';
import { judge, type Policy, type Result } from '../compare/judge.js';
import { causeKey, type Finding } from '../compare/tally.js';
import type { Vector } from '../load/vector.js';
import type { Target } from '../targets/target.js';
import { caseName, vectorFor } from './batch.js';
import { type Recipe, suiteOf } from './suites.js';

const MAX_ROUNDS = 100;

/** Each candidate that crashes or hangs the target costs a restart, so few are tried. */
const COSTLY = { rounds: 6, candidates: 4 };

/**
 * Takes the first simpler case with the same cause, until there is none. The candidates of a round
 * go to the target as one batch. Undefined if the case does not fail again.
 */
export async function shrink(
  recipe: Recipe,
  finding: Finding<number>,
  target: Target,
  policy: Policy,
): Promise<Result | undefined> {
  const suite = suiteOf(recipe);
  const index = finding.example;
  const name = `${finding.rule}: ${finding.kind} (shrunk from ${caseName(recipe, index)})`;
  const limits =
    finding.kind === 'crash' || finding.kind === 'timeout'
      ? COSTLY
      : { rounds: MAX_ROUNDS, candidates: Infinity };
  let values = draw(
    suite.generator,
    recipe.seed,
    Math.floor(index / BATCH),
    (index % BATCH) + 1,
  ).slice(-1);
  let best: Result | undefined;
  for (let round = 0; round < limits.rounds; round++) {
    const candidates = values
      .map((value) => ({ value, vector: vectorFor(suite, value, name) }))
      .filter((each): each is { value: unknown; vector: Vector } => each.vector !== undefined)
      .slice(0, limits.candidates);
    const results = await judge(
      candidates.map(({ vector }) => vector),
      target,
      policy,
    );
    const found = results.findIndex(({ differences }) =>
      differences.some((each) => causeKey(each) === causeKey(finding)),
    );
    if (found < 0) break;
    best = results[found];
    values = [...suite.generator.arbitrary.shrink(entry(candidates, found).value, undefined)].map(
      ({ value }) => value,
    );
  }
  return best;
}
