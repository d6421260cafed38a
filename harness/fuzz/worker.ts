// The entry point of a worker process.
import { UserError } from '../load/problems.js';
import { type Entry, runTask, type Task } from './batch.js';

// Exiting runs the hooks that end this worker's emulator and remove its files.
process.on('disconnect', () => process.exit());

/** An error loses its class on the way to the parent, so a user's error goes as data. */
export type Reply = Entry[] | { readonly lines: readonly string[] };

export default async function work(task: Task): Promise<Reply> {
  try {
    return await runTask(task);
  } catch (error) {
    if (error instanceof UserError) return { lines: error.lines };
    throw error;
  }
}
