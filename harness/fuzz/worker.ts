// The entry point of a worker process.
import { UserError } from '../load/problems.js';
import type { Report } from '../report/report.js';
import { openTarget } from '../targets/registry.js';
import type { Target, TargetOptions } from '../targets/target.js';
import { runTask, type Task } from './batch.js';

// Exiting runs the hooks that end this worker's emulator and remove its files.
process.on('disconnect', () => process.exit());

/** An error loses its class on the way to the parent, so a user's error goes as data. */
export type Reply = Report | { readonly lines: readonly string[] };

let target: Promise<Target> | undefined;

export default async function work([task, options]: readonly [
  Task,
  TargetOptions,
]): Promise<Reply> {
  try {
    return await runTask(task, await (target ??= openTarget(task.heading.target, options)));
  } catch (error) {
    if (error instanceof UserError) return { lines: error.lines };
    throw error;
  }
}
