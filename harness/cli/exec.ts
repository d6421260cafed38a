import { Command, Option } from 'commander';
import { hex } from '../../model/bits.js';
import { type Variant, VARIANTS } from '../../model/cpu.js';
import { judge } from '../compare/judge.js';
import { Computer, type End, type Start, startOf } from '../exec/computer.js';
import { loadProgram } from '../exec/program.js';
import { wholeRun } from '../exec/whole-run.js';
import { DEFAULTS } from '../load/initial.js';
import type { Profile } from '../load/vector.js';
import { Tally } from '../report/tally.js';
import { counted, endingText } from '../report/values.js';
import { installation } from '../support/install.js';
import { withTarget } from '../targets/registry.js';
import { conclude } from './conclude.js';
import { count, type TargetFlags, withProfileFlag, withTargetFlags } from './options.js';

export interface ProgramFlags extends TargetFlags {
  readonly at: number;
  readonly cpu: Variant;
  readonly profile: Profile;
  readonly steps: number;
  readonly package?: string;
}

export const withProgramFlags = (command: Command, steps: number): Command =>
  withTargetFlags(withProfileFlag(command), 'model')
    .argument('<program>', 'an ELF executable, S-records or a raw image')
    .option(
      '--at <address>',
      'where a raw image is loaded and started',
      count(0, 2 ** 32 - 2),
      DEFAULTS.pc,
    )
    .addOption(new Option('--cpu <name>').choices(VARIANTS).default('68060'))
    .option('--package <folder>', "install Motorola's software package from its isp.sa and fpsp.sa")
    .option('--steps <n>', 'the most instructions to begin', count(1, 2 ** 50), steps);

export function startFrom(
  file: string,
  { at, cpu, profile, package: folder }: ProgramFlags,
): Start {
  const { entry, segments } = loadProgram(file, at);
  return startOf(
    { entry, segments: [...(folder === undefined ? [] : installation(folder)), ...segments] },
    cpu,
    profile,
  );
}

export function endText({ end, steps, status }: End): string {
  const how = {
    exit: `exit with status ${status}`,
    stopped: 'stopped',
    halted: 'halted',
    exception: `unhandled ${endingText(status)}`,
    limit: 'the step limit was reached',
  };
  return `${how[end]}, after ${counted(steps, 'instruction')}`;
}

function runOnModel(start: Start, limit: number): End {
  let line: number[] = [];
  const flush = (): void => void (process.stdout.write(Buffer.from(line)), (line = []));
  const computer = new Computer(
    start,
    (byte) => (line.push(byte) >= 4096 || byte === 10) && flush(),
  );
  const end = computer.run(limit);
  flush();
  const clean = end.end === 'stopped' || (end.end === 'exit' && end.status === 0);
  process.stderr.write(
    `${endText(end)}${clean ? '' : `; the last was at $${hex(computer.cpu.start, 8)}`}\n`,
  );
  process.exitCode = Number(!clean);
  return end;
}

export const exec = withProgramFlags(new Command('exec'), 1e9)
  .description('run a program on the model; with --target, there too, and compare how it ends')
  .action(async (file: string, flags: ProgramFlags) => {
    const start = startFrom(file, flags);
    const end = runOnModel(start, flags.steps);
    if (flags.target === 'model') return;
    await withTarget(flags.target, flags, async (target) => {
      const tally = new Tally({
        target: target.name,
        version: target.version,
        profile: flags.profile,
        generated: true,
        run: file,
      });
      for (const result of await judge([wholeRun(file, start, end.steps)], target, {}))
        tally.add(result, 0);
      conclude(tally.report(), {});
    });
  });
