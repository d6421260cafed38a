// Selects vectors and runs them in batches.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Command } from 'commander';
import { pMapIterable } from 'p-map';
import { entry } from '../../model/bits.js';
import { judge, type Policy, type Result } from '../compare/judge.js';
import { catalogue, isUnder } from '../load/catalogue.js';
import { loadSuite, type Suite } from '../load/files.js';
import { quoted, suggestion, UserError } from '../load/problems.js';
import type { Profile, Vector } from '../load/vector.js';
import { withProgress } from '../report/progress.js';
import type { Heading, Shard } from '../report/report.js';
import { counted } from '../report/values.js';
import type { Target } from '../targets/target.js';
import { collect, type RunFlags } from './options.js';

export interface Filters {
  readonly name?: readonly string[];
  readonly rule?: readonly string[];
  readonly profile?: Profile;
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

/** The vectors as they run with the software package. What was expected of the bare chip no longer holds. */
function underSoftwarePackage(suite: Suite): Suite {
  function* vectors(): Generator<Vector> {
    for (const vector of suite)
      yield vector.profile === 'sp' || vector.port || vector.timing
        ? vector
        : {
            ...vector,
            profile: 'sp',
            source: { ...vector.source, profile: 'sp', expect: undefined },
            expect: undefined,
          };
  }
  return { size: suite.size, [Symbol.iterator]: vectors };
}

export function selectVectors(
  paths: readonly string[],
  { name: names, rule: rules, profile }: Filters,
): Suite {
  const ids = [...catalogue().keys()];
  for (const rule of rules ?? []) {
    if (!ids.some((id) => isUnder(id, rule)))
      throw new UserError(`unknown rule ${quoted(rule)}${suggestion(rule, ids)}`);
  }
  let suite = loadSuite(paths);
  if (profile === 'sp') suite = underSoftwarePackage(suite);
  // A bare chip is not asked for the package's results, unless the vectors are named.
  if (profile === 'chip' && paths.length === 0 && !rules && !names)
    suite = filtered(suite, (vector) => vector.profile === 'chip');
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

export function headingOf(
  suite: Suite,
  { name, version }: Pick<Target, 'name' | 'version'>,
  { profile = 'chip', shard }: Partial<RunFlags>,
): Heading {
  const digest = createHash('sha256');
  for (const vector of suite) digest.update(`${vector.name}\n`);
  const run = `${counted(suite.size, 'vector')} (${digest.digest('hex').slice(0, 12)})`;
  return { target: name, version, profile, generated: false, run, shard };
}

const BATCH = 600;

/** Vectors with their numbers. A shard takes every nth. */
function* batches(suite: Suite, { index, count }: Shard): Generator<[Vector, number][]> {
  let [batch, number]: [[Vector, number][], number] = [[], 0];
  for (const vector of suite) {
    if (number++ % count === index - 1) batch.push([vector, number - 1]);
    if (batch.length < BATCH) continue;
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
  each: (result: Result, index: number) => void,
  shard: Shard = { index: 1, count: 1 },
): Promise<void> {
  async function judged(batch: [Vector, number][]): Promise<[Result, number][]> {
    const results = await judge(
      batch.map(([vector]) => vector),
      target,
      policy,
    );
    return results.map((result, at) => [result, entry(batch, at)[1]]);
  }
  return withProgress(
    target?.name ?? 'model',
    Math.ceil(suite.size / shard.count),
    async (advance) => {
      for await (const results of pMapIterable(batches(suite, shard), judged, { concurrency: 3 })) {
        for (const [result, index] of results) each(result, index);
        advance(results.length);
        // Lets a signal through.
        await setImmediate();
      }
    },
  );
}
