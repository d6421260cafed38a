// How `check`, `run`, `fuzz` and `merge` end.
import { existsSync } from 'node:fs';
import { onExit } from 'signal-exit';
import { knownFile } from '../compare/known.js';
import { UserError } from '../load/problems.js';
import { writeReports } from '../report/formats.js';
import { writeOutput } from '../report/output.js';
import { comparedOf, failedOf, type Report, totalOf } from '../report/report.js';
import { printClosing, printReport } from '../report/terminal.js';
import type { RunFlags } from './options.js';

type Outputs = Pick<RunFlags, 'report' | 'writeKnown'>;

/** Before a run, so that it is not wasted. */
export function checkOutputs({ writeKnown }: Outputs): void {
  if (writeKnown !== undefined && existsSync(writeKnown))
    throw new UserError(`${writeKnown}: it exists, and may hold your reasons; name a new file`);
}

/** If a signal ends `work`, reports what there is by then. */
export async function interruptibly<T>(
  soFar: () => Report,
  { report = [] }: Outputs,
  work: () => Promise<T>,
): Promise<T> {
  const forget = onExit((_, signal) => {
    if (!signal) return;
    const partial = { ...soFar(), partial: true };
    printReport(partial);
    printClosing(partial);
    try {
      writeReports(report, [partial]);
    } catch (error) {
      // Throwing would keep the other exit hooks from ending the emulators.
      process.stderr.write(`${(error as Error).message}\n`);
    }
  });
  try {
    return await work();
  } finally {
    forget();
  }
}

export function setStatus(report: Report): void {
  // A shard may get no cases; the merged run is then the one to judge.
  const empty = comparedOf(report) === 0 && !report.shard;
  if (empty)
    process.stderr.write(
      `error: ${totalOf(report) > 0 ? 'every case was skipped, so ' : ''}nothing was compared\n`,
    );
  process.exitCode = empty ? 2 : Number(failedOf(report) > 0);
}

export function conclude(report: Report, { report: destinations = [], writeKnown }: Outputs): void {
  printReport(report);
  printClosing(report);
  setStatus(report);
  writeReports(destinations, [report]);
  if (writeKnown !== undefined) writeOutput(writeKnown, knownFile(report));
}
