import type { Result } from '../compare/judge.js';
import type { Tally } from '../compare/tally.js';
import { closingLine, print, printGaps } from '../report/terminal.js';
import { commandText } from './options.js';

/** Prints the end of `check`, `run` and `fuzz`, and sets the exit status. */
export function conclude(tally: Tally<unknown>): void {
  printGaps(tally);
  if (tally.compared === 0)
    process.stderr.write('error: every case was skipped, so nothing was compared\n');
  print(closingLine(tally));
  process.exitCode = tally.compared === 0 ? 2 : Number(tally.failed > 0);
}

/** The command that runs one vector of a file again. */
export function rerunText(
  command: readonly string[],
  { vector: { name, origin } }: Result,
): string {
  const file = origin?.file ?? '';
  return commandText(...command, file.startsWith('-') ? `./${file}` : file, '--name', name);
}
