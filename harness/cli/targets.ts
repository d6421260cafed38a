import { Command } from 'commander';
import { modelCore } from '../protocol/model-core.js';
import { serve as serveCore } from '../protocol/server.js';
import { writeOutput } from '../report/output.js';
import { print } from '../report/terminal.js';
import { plain, table } from '../report/values.js';
import { assemblePort } from '../runner/build.js';
import { diagnose } from '../targets/doctor.js';
import {
  DEFAULT_OPTIONS,
  installHint,
  isInstalled,
  type TargetKind,
  TARGETS,
  WAYS_IN,
  withTarget,
} from '../targets/registry.js';
import { type TargetFlags, withTargetFlags } from './options.js';

async function rowOf(kind: TargetKind): Promise<string[]> {
  if (!isInstalled(kind)) return [kind.name, '-', installHint(kind)];
  const version = await withTarget(kind.name, DEFAULT_OPTIONS, (target) =>
    Promise.resolve(target.version),
  ).catch(() => 'will not start');
  return [kind.name, plain(version), kind.summary];
}

export const targets = new Command('targets')
  .description('list the targets, and which are installed here')
  .action(async () => {
    const others = Object.entries(WAYS_IN).map(([prefix, { argument, summary }]) => [
      `${prefix}:${argument}`,
      '',
      summary,
    ]);
    print(...table([...(await Promise.all(TARGETS.map(rowOf))), ...others], 3));
  });

export const doctor = withTargetFlags(new Command('doctor'))
  .description("tell an adapter's mistakes from a CPU's")
  .action((flags: TargetFlags) =>
    withTarget(flags.target, flags, async (target) => {
      const checks = await diagnose(target);
      const faults = checks.filter(([verdict]) => verdict === 'ADAPTER').length;
      print(
        plain(`${target.name} (${target.version})`),
        ...table(
          checks.map((check) => check.map(plain)),
          3,
        ),
        '',
      );
      if (faults > 0)
        print('Mend the adapter first: until then, failures say little about the CPU.');
      else
        print(
          checks.some(([verdict]) => verdict === 'skipped')
            ? 'No mistake of the adapter found, as far as it could be checked.'
            : "The adapter works, so what a run finds is the CPU's.",
        );
      process.exitCode = Number(faults > 0);
    }),
  );

export const serve = new Command('serve')
  .description('speak the exec protocol for the model')
  .action(() => serveCore(modelCore));

export const port = new Command('port')
  .description('assemble a port of the runner; needs GNU binutils for m68k')
  .argument('<source>')
  .requiredOption('-o, --output <file>', 'the image, to be loaded and started at 0x1000')
  .action(async (source: string, { output }: { output: string }) =>
    writeOutput(output, await assemblePort(source)),
  );
