import { Command, CommanderError } from 'commander';
import { UserError } from '../load/problems.js';
import { plain } from '../report/values.js';
import { check } from './check.js';
import { coverage } from './coverage.js';
import { cycles } from './cycles.js';
import { explain } from './explain.js';
import { fuzz } from './fuzz.js';
import { oracle } from './oracle.js';
import { run } from './run.js';
import { scorecard } from './scorecard.js';
import { targets } from './targets.js';

const program = new Command('m060')
  .description('Diff an MC68060 emulator against a reference model.')
  .addHelpText(
    'after',
    '\nExit status: 0 conforms, 1 a mismatch, 2 bad usage, bad input or a target that would not start.',
  );
for (const command of [check, run, fuzz, explain, cycles, coverage, targets, scorecard, oracle])
  program.addCommand(command.exitOverride());

// npm runs scripts in the package's folder, but paths are meant from where the user stands.
if (process.env.npm_lifecycle_event === 'm060' && process.env.INIT_CWD)
  process.chdir(process.env.INIT_CWD);

// The reader has gone, as with "| head".
process.stdout.on('error', () => process.exit(process.exitCode ?? 2));

try {
  await program.exitOverride().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof UserError) {
    process.stderr.write(error.lines.map((line) => `${plain(line)}\n`).join(''));
    process.exitCode = 2;
  } else {
    console.error('m060 has a bug; please report it with this trace:\n', error);
    process.exitCode = 2;
  }
}
