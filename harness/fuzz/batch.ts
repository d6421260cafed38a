// One batch of a fuzzing run, in this process or in a worker.
import { BATCH, draw } from '../../vectors/generators/generator.js';
import { judge, type Policy, type Result } from '../compare/judge.js';
import { resolveGenerated } from '../load/resolve.js';
import type { Vector } from '../load/vector.js';
import { type Count, type Coverage, type Heading, type Report, sorted } from '../report/report.js';
import { Tally } from '../report/tally.js';
import type { Target } from '../targets/target.js';
import { type Census, type FuzzSuite, type Recipe, suiteOf } from './suites.js';

export interface Job {
  readonly recipe: Recipe;
  readonly heading: Heading;
  readonly policy: Policy;
}

export interface Task extends Job {
  readonly batch: number;
  readonly count: number;
}

export function vectorFor(
  { generator }: FuzzSuite,
  { profile }: Recipe,
  value: unknown,
  name: string,
): Vector | undefined {
  const source = generator.vectorOf(value);
  return (
    source &&
    resolveGenerated(Object.assign(profile === 'chip' ? { name } : { name, profile }, source))
  );
}

export const caseName = ({ suite, seed }: Recipe, index: number): string =>
  `${suite} seed ${seed} case ${index}`;

export function* generateVectors(recipe: Recipe, cases: number): Generator<Vector> {
  const suite = suiteOf(recipe);
  for (let first = 0; first < cases; first += BATCH) {
    for (const [index, value] of draw(
      suite.generator,
      recipe.seed,
      first / BATCH,
      Math.min(BATCH, cases - first),
    ).entries()) {
      yield vectorFor(suite, recipe, value, caseName(recipe, first + index)) as Vector;
    }
  }
}

export function emptyCoverage({ counted, rowTitle, columns, classes }: FuzzSuite): Coverage {
  return {
    counted,
    rowTitle,
    columns,
    cells: {},
    classes: Object.fromEntries(classes.map((name) => [name, { cases: 0, failed: 0 }])),
  };
}

function addCensus(coverage: Coverage, { cells, classes }: Census, failed: boolean): void {
  const counts = cells.map(
    ([row, column]): Count | undefined =>
      ((coverage.cells[row] ??= {})[column] ??= { cases: 0, failed: 0 }),
  );
  for (const count of new Set(counts.concat(classes.map((name) => coverage.classes[name])))) {
    if (!count) continue;
    count.cases++;
    count.failed += Number(failed);
  }
}

const counts = ({ countedKinds }: FuzzSuite, { differences }: Result): boolean =>
  differences.some(
    ({ kind, severity }) =>
      severity !== 'known' && severity !== 'warning' && (countedKinds?.includes(kind) ?? true),
  );

export async function runTask(
  { recipe, heading, policy, batch, count }: Task,
  target: Target,
): Promise<Report> {
  const suite = suiteOf(recipe);
  const [tally, coverage] = [new Tally(heading), emptyCoverage(suite)];
  const values = draw(suite.generator, recipe.seed, batch, count);
  const vectors = values.map(
    (value, index) =>
      vectorFor(suite, recipe, value, caseName(recipe, batch * BATCH + index)) as Vector,
  );
  (await judge(vectors, target, policy)).forEach((result, index) => {
    tally.add(result, batch * BATCH + index);
    if (result.reference)
      addCensus(coverage, suite.census(values[index], result.reference), counts(suite, result));
  });
  const cells = sorted(
    Object.entries(coverage.cells).map(([row, own]) => [row, sorted(Object.entries(own))] as const),
  );
  return { ...tally.report(), coverage: { ...coverage, cells } };
}
