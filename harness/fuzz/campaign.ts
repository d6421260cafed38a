// A fuzzing run: its batches on a pool of workers, summed up in order.
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { pMapIterable } from 'p-map';
import { Tinypool } from 'tinypool';
import { BATCH } from '../../vectors/generators/generator.js';
import { UserError } from '../load/problems.js';
import { modulePath, NODE_FLAGS } from '../paths.js';
import { mergeReports } from '../report/merge.js';
import type { Report } from '../report/report.js';
import { Tally } from '../report/tally.js';
import type { Target, TargetOptions } from '../targets/target.js';
import { emptyCoverage, type Job, runTask, type Task } from './batch.js';
import { suiteOf } from './suites.js';
import type { Reply } from './worker.js';

export interface Extent extends TargetOptions {
  readonly cases: number;
  readonly jobs: number;
  /** Seconds after which no batch is begun. */
  readonly time?: number;
}

/** A shard takes every nth batch. */
function* tasksOf(job: Job, { cases, time = Infinity }: Extent): Generator<Task> {
  const { index, count } = job.heading.shard ?? { index: 1, count: 1 };
  const deadline = Date.now() + 1000 * time;
  for (let batch = index - 1; batch * BATCH < cases && Date.now() < deadline; batch += count) {
    yield { ...job, batch, count: Math.min(BATCH, cases - batch * BATCH) };
  }
}

/** A batch is garbage once it is judged, but by default V8 lets the heap grow fourfold before it looks. */
const HEAP_GROWTH = '--heap-growing-percent=100';

/** Processes rather than threads, so that each can clean up after a signal. */
function startPool(jobs: number): Tinypool {
  return new Tinypool({
    filename: pathToFileURL(modulePath('fuzz/worker')).href,
    runtime: 'child_process',
    execArgv: [...NODE_FLAGS, '--max-semi-space-size=24', HEAP_GROWTH],
    env: process.env as Record<string, string>,
    minThreads: jobs,
    maxThreads: jobs,
  });
}

export const emptyReport = ({ heading, recipe }: Job): Report => ({
  ...new Tally(heading).report(),
  coverage: emptyCoverage(suiteOf(recipe)),
});

/** `progress` gets the report so far after each batch. */
export async function runCampaign(
  job: Job,
  target: Target,
  extent: Extent,
  progress: (report: Report) => void,
): Promise<Report> {
  // A stub takes one connection.
  const workers = target.name.startsWith('gdb:')
    ? 1
    : Math.min(extent.jobs, Math.floor(extent.cases / (job.heading.shard?.count ?? 1) / 2000));
  const pool = workers > 1 ? startPool(workers) : undefined;
  async function perform(task: Task): Promise<Report> {
    const reply = pool
      ? ((await pool.run([task, { timeout: extent.timeout }])) as Reply)
      : await runTask(task, target);
    if ('lines' in reply) throw new UserError(...reply.lines);
    return reply;
  }
  let report = emptyReport(job);
  // A process holds one batch at a time. The pool queues as many again, so that no worker waits.
  const concurrency = pool ? 2 * workers : 1;
  if (!pool) setFlagsFromString(HEAP_GROWTH);
  try {
    for await (const part of pMapIterable(tasksOf(job, extent), perform, {
      concurrency,
      backpressure: 2 * concurrency,
    })) {
      progress((report = mergeReports(report, part)));
    }
  } finally {
    await pool?.destroy();
  }
  return report;
}
