// One batch of a fuzzing run, in this process or in a worker.
import { BATCH, draw } from '../../vectors/generators/generator.js';
import { judge, type Policy } from '../compare/judge.js';
import { summarize, type Summary } from '../compare/tally.js';
import { resolveGenerated } from '../load/resolve.js';
import type { Vector } from '../load/vector.js';
import { openTarget } from '../targets/registry.js';
import type { Target, TargetOptions } from '../targets/target.js';
import { type Census, type FuzzSuite, type Recipe, suiteOf } from './suites.js';

export interface Job {
  readonly recipe: Recipe;
  readonly target: string;
  readonly options: TargetOptions;
  readonly policy: Policy;
}

export interface Task extends Job {
  readonly batch: number;
  readonly count: number;
}

export type Entry = Summary & { readonly census?: Census };

export function vectorFor(
  { generator }: FuzzSuite,
  value: unknown,
  name: string,
): Vector | undefined {
  const source = generator.vectorOf(value);
  return source && resolveGenerated({ name, ...source });
}

export const caseName = ({ suite, seed }: Recipe, index: number): string =>
  `${suite} seed ${seed} case ${index}`;

const opened = new Map<string, Target>();

/** Few cases are alive at a time, which keeps memory flat and lets the emulator work meanwhile. */
const SLICE = 1000;

export async function runTask({
  recipe,
  target: name,
  options,
  policy,
  batch,
  count,
}: Task): Promise<Entry[]> {
  const suite = suiteOf(recipe);
  const target = opened.get(name) ?? openTarget(name, options);
  opened.set(name, target);
  const values = draw(suite.generator, recipe.seed, batch, count);
  const slices = Array.from({ length: Math.ceil(count / SLICE) }, async (_, slice) => {
    const own = values.slice(slice * SLICE, (slice + 1) * SLICE);
    const vectors = own.map(
      (value, index) =>
        vectorFor(suite, value, caseName(recipe, batch * BATCH + slice * SLICE + index)) as Vector,
    );
    const results = await judge(vectors, target, policy);
    return results.map((result, index) => ({
      ...summarize(result),
      census: result.reference && suite.census(own[index], result.reference),
    }));
  });
  return (await Promise.all(slices)).flat();
}
