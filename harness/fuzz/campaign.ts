// A fuzzing run: its batches on a pool of workers, summed up in order.
import { pMapIterable } from 'p-map';
import { Tinypool } from 'tinypool';
import { BATCH } from '../../vectors/generators/generator.js';
import { Tally } from '../compare/tally.js';
import { UserError } from '../load/problems.js';
import { type Entry, type Job, runTask, type Task } from './batch.js';
import { Coverage } from './coverage.js';
import { suiteOf } from './suites.js';
import type { Reply } from './worker.js';

function* tasksOf(job: Job, cases: number): Generator<Task> {
  for (let batch = 0; batch * BATCH < cases; batch++)
    yield { ...job, batch, count: Math.min(BATCH, cases - batch * BATCH) };
}

/** Processes rather than threads, so that each can clean up after a signal. */
function startPool(jobs: number): Tinypool {
  const filename = new URL('./worker.ts', import.meta.url).href;
  return new Tinypool({
    filename,
    runtime: 'child_process',
    env: process.env as Record<string, string>,
    minThreads: jobs,
    maxThreads: jobs,
    execArgv: ['--import', import.meta.resolve('tsx')],
  });
}

export interface Campaign {
  /** Each finding's example is the number of its first case. */
  readonly tally: Tally<number>;
  readonly coverage: Coverage;
}

export async function runCampaign(
  job: Job,
  cases: number,
  jobs: number,
  advance: (count: number) => void,
): Promise<Campaign> {
  const workers = Math.min(jobs, Math.ceil(cases / BATCH));
  const pool = workers > 1 ? startPool(workers) : undefined;
  async function perform(task: Task): Promise<Entry[]> {
    const reply = pool ? ((await pool.run(task)) as Reply) : await runTask(task);
    if (!Array.isArray(reply)) throw new UserError(...reply.lines);
    return reply;
  }
  const [tally, coverage] = [new Tally<number>(), new Coverage(suiteOf(job.recipe))];
  try {
    for await (const entries of pMapIterable(tasksOf(job, cases), perform, {
      concurrency: workers,
      backpressure: 2 * workers,
    })) {
      for (const entry of entries) {
        tally.add(entry, tally.total);
        coverage.add(entry);
      }
      advance(entries.length);
    }
  } finally {
    await pool?.destroy();
  }
  return { tally, coverage };
}
