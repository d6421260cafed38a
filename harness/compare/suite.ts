// Runs a suite of vectors in batches.
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { pMapIterable } from 'p-map';
import { entry } from '../../model/bits.js';
import { judge, type Policy, type Result } from './judge.js';
import type { Suite } from '../load/files.js';
import type { Vector } from '../load/vector.js';
import { withProgress } from '../report/progress.js';
import type { Heading, Shard } from '../report/report.js';
import { counted } from '../report/values.js';
import type { Target } from '../targets/target.js';

export function headingOf(
  suite: Suite,
  { name, version }: Pick<Target, 'name' | 'version'>,
  { profile = 'chip', shard }: Partial<Pick<Heading, 'profile' | 'shard'>>,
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
