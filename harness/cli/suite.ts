// Selects vectors and runs them in batches.
import type { Command } from 'commander';
import { pMapIterable } from 'p-map';
import { judge, type Policy, type Result } from '../compare/judge.js';
import { summarize, Tally } from '../compare/tally.js';
import { catalogue, isUnder } from '../load/catalogue.js';
import { loadSuite, type Suite } from '../load/files.js';
import { quoted, suggestion, UserError } from '../load/problems.js';
import type { Vector } from '../load/vector.js';
import { withProgress } from '../report/progress.js';
import type { Target } from '../targets/target.js';
import { collect } from './options.js';

export interface Filters {
  readonly name?: readonly string[];
  readonly rule?: readonly string[];
}

export const withFilters = (command: Command): Command =>
  command
    .argument('[paths...]', 'vector files or folders (default: the shipped vectors)')
    .option(
      '-n, --name <text>',
      'only the vector of this name, or else those whose names contain it',
      collect,
    )
    .option(
      '-r, --rule <id>',
      'only vectors that cite this rule, or one under it such as "integer.div"',
      collect,
    );

function filtered(suite: Suite, keep: (vector: Vector) => boolean): Suite {
  function* vectors(): Generator<Vector> {
    for (const vector of suite) if (keep(vector)) yield vector;
  }
  let size = 0;
  for (const vector of suite) size += Number(keep(vector));
  return { size, [Symbol.iterator]: vectors };
}

export function selectVectors(
  paths: readonly string[],
  { name: names, rule: rules }: Filters,
): Suite {
  const ids = [...catalogue().keys()];
  for (const rule of rules ?? []) {
    if (!ids.some((id) => isUnder(id, rule)))
      throw new UserError(`unknown rule ${quoted(rule)}${suggestion(rule, ids)}`);
  }
  let suite = loadSuite(paths);
  if (suite.size === 0) throw new UserError('there are no vectors in these files');
  if (rules)
    suite = filtered(suite, (vector) =>
      vector.rules.some((id) => rules.some((rule) => isUnder(id, rule))),
    );
  if (names) {
    const all = suite;
    const tests = names.map((name): ((vector: Vector) => boolean) => {
      const exact = filtered(all, (vector) => vector.name === name).size > 0;
      return (vector) =>
        exact ? vector.name === name : vector.name.toLowerCase().includes(name.toLowerCase());
    });
    suite = filtered(all, (vector) => tests.some((test) => test(vector)));
  }
  if (suite.size === 0) throw new UserError('no vector matches these filters');
  return suite;
}

const BATCH = 500;

function* batches(suite: Suite): Generator<Vector[]> {
  let batch: Vector[] = [];
  for (const vector of suite) {
    if (batch.push(vector) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Without a target, holds the model to each `expect`. `each` sees the results in order. */
export function runSuite(
  suite: Suite,
  target: Target | undefined,
  policy: Policy,
  each?: (result: Result) => void,
): Promise<Tally> {
  return withProgress(target?.name ?? 'model', suite.size, async (advance) => {
    const tally = new Tally();
    for await (const results of pMapIterable(
      batches(suite),
      (batch) => judge(batch, target, policy),
      { concurrency: 3 },
    )) {
      for (const result of results) {
        tally.add(summarize(result), result);
        each?.(result);
      }
      advance(results.length);
    }
    return tally;
  });
}
