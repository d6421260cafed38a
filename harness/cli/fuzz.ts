import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Argument, Command, InvalidArgumentError } from 'commander';

import { choicesFor, type FpuChoices, leavesCases } from '../../vectors/generators/fpu.js';
import { INTEGER_NAMES } from '../../vectors/generators/integer.js';
import type { Result } from '../compare/judge.js';
import type { Job } from '../fuzz/batch.js';
import { emptyReport, runCampaign } from '../fuzz/campaign.js';
import { shrinkAll } from '../fuzz/shrink.js';
import {
  MODE_NAMES,
  PRECISION_NAMES,
  type Recipe,
  SUITE_NAMES,
  type SuiteName,
} from '../fuzz/suites.js';
import { quoted, suggestion, UserError } from '../load/problems.js';
import { writeOutput } from '../report/output.js';
import { withProgress } from '../report/progress.js';
import { type Finding, type Report, totalOf } from '../report/report.js';
import { exampleOf } from '../report/tally.js';
import { print } from '../report/terminal.js';
import { counted, type Line, plain } from '../report/values.js';
import { withTarget } from '../targets/registry.js';
import type { Target } from '../targets/target.js';
import { checkOutputs, conclude, interruptibly } from './conclude.js';
import { collect, commandText, count, policyOf, type RunFlags, withRunFlags } from './options.js';

interface FuzzFlags extends RunFlags {
  readonly seed?: number;
  readonly cases?: number;
  readonly time?: number;
  readonly jobs: number;
  readonly out: string;
  readonly shrink: boolean;
  readonly op?: string[];
  readonly format?: string[];
  readonly mode?: string[];
  readonly precision?: string[];
}

const { operations: OPERATION_NAMES, formats: FORMAT_NAMES } = choicesFor('sp');

const ALIASES: Partial<Record<string, string>> = {
  ...{ nearest: 'rn', zero: 'rz', minus: 'rm', plus: 'rp' },
  ...{ extended: 'x', single: 's', double: 'd', byte: 'b', word: 'w', long: 'l', register: 'r' },
};

const listOf =
  (names: readonly string[]) =>
  (text: string, earlier: string[] = []): string[] => {
    const chosen = text
      .toLowerCase()
      .split(',')
      .map((word) => {
        const name = names.find(
          (each) => each === word || each === ALIASES[word] || each === `f${word}`,
        );
        if (name) return name;
        throw new InvalidArgumentError(
          `${quoted(word)} is unknown${word.length > 2 ? suggestion(word, names) : ''} (choose from ${names.join(', ')})`,
        );
      });
    return [...earlier, ...chosen];
  };

/** In a fixed order, so that the order of the options does not change the cases. */
function choicesOf(
  op: string[] | undefined,
  { format, mode, precision, profile }: FuzzFlags,
): FpuChoices {
  const all = choicesFor(profile);
  return {
    operations: all.operations.filter((name) => op?.includes(name) ?? true),
    formats: all.formats.filter((name) => format?.includes(name) ?? true),
    modes: all.modes.filter((code) => mode?.includes(MODE_NAMES[code] ?? '') ?? true),
    precisions: all.precisions.filter(
      (code) => precision?.includes(PRECISION_NAMES[code] ?? '') ?? true,
    ),
  };
}

const slug = (text: string): string => text.replace(/[^\w.]+/g, '-').slice(0, 60);

/** The finding with its shrunk case, which is saved. A case that does not fail again is saved as it was. */
function settle(
  finding: Finding,
  shrunk: Result | undefined,
  { suite, seed }: Recipe,
  flags: FuzzFlags,
): Finding {
  const { rule, kind, example } = finding;
  const file = join(
    flags.out,
    slug(`${suite}-${flags.target}-${seed}`),
    `${slug(`${rule}-${kind}`)}-${example.index}.yaml`,
  );
  const note: Line = [
    'note',
    'it did not fail again on its own, so it is not shrunk; try "m060 doctor"',
  ];
  const own = shrunk
    ? { ...example, ...exampleOf(shrunk, finding) }
    : { ...example, details: [...example.details, note] };
  writeOutput(file, own.vector);
  const line = own.vector.split('\n').findIndex((each) => each.includes('- name:')) + 1;
  const rerun = commandText(
    'run',
    '--target',
    flags.target,
    ...(flags.strict ? ['--strict'] : []),
    file,
  );
  return { ...finding, example: { ...own, file, line, rerun } };
}

async function shrink(
  report: Report,
  { recipe, policy }: Job,
  target: Target,
  flags: FuzzFlags,
): Promise<Report> {
  const fresh = report.findings.filter(({ outcome }) => outcome !== 'known');
  const shrunk = await withProgress('shrinking', fresh.length, (advance) =>
    shrinkAll(recipe, fresh, target, policy, advance),
  );
  const findings = report.findings.map((finding) =>
    fresh.includes(finding)
      ? settle(finding, shrunk[fresh.indexOf(finding)], recipe, flags)
      : finding,
  );
  return { ...report, findings };
}

function operationsOf(suite: SuiteName, words: readonly string[]): string[] {
  if (suite !== 'fpu' && suite !== 'integer')
    throw new UserError('--op is for the integer and fpu suites');
  try {
    return listOf(suite === 'fpu' ? OPERATION_NAMES : INTEGER_NAMES)(words.join()).sort();
  } catch (error) {
    throw new UserError(`--op: ${(error as Error).message}`);
  }
}

function recipeOf(suite: SuiteName, flags: FuzzFlags): Recipe {
  if (flags.shard && flags.seed === undefined)
    throw new UserError('--shard needs --seed, so that all shards draw from the same cases');
  const { op, format, mode, precision, profile, seed = randomInt(2 ** 31) } = flags;
  if (suite !== 'fpu' && (format ?? mode ?? precision))
    throw new UserError('--format, --mode and --precision are for the fpu suite');
  const names = op && operationsOf(suite, op);
  const [fpu, mnemonics] = suite === 'fpu' ? [names, undefined] : [undefined, names];
  const recipe = { suite, seed, profile, choices: choicesOf(fpu, flags), mnemonics };
  if (!leavesCases(recipe.choices))
    throw new UserError(
      'these options leave no case: a store has no format "r", and packed decimal and the emulated operations need --profile sp',
    );
  return recipe;
}

async function fuzzOn(target: Target, recipe: Recipe, flags: FuzzFlags): Promise<void> {
  const { suite, seed, profile, choices, mnemonics } = recipe;
  const { time, shard, cases = time ? Infinity : 10_000 } = flags;
  const extent = Number.isFinite(cases)
    ? counted(cases, `generated ${suite} case`)
    : `generated ${suite} cases`;
  const only =
    mnemonics?.join() ??
    (isDeepStrictEqual(choices, choicesFor(profile)) ? '' : Object.values(choices).join('; '));
  const run = `${extent}${time ? ` for ${time} s` : ''}, --seed ${seed}${only && `, only ${only}`}`;
  const job = {
    recipe,
    policy: policyOf(flags),
    heading: { target: target.name, version: target.version, profile, generated: true, run, shard },
  };
  print(plain(`${target.name} (${target.version}): ${run}`), '');

  let report = emptyReport(job);
  await interruptibly(
    () => report,
    flags,
    async () => {
      await withProgress(target.name, cases / (shard?.count ?? 1), (advance) =>
        runCampaign(job, target, { ...flags, cases }, (soFar) => {
          advance(totalOf(soFar) - totalOf(report));
          report = soFar;
        }),
      );
      if (flags.shrink) report = await shrink(report, job, target, flags);
    },
  );
  conclude(report, flags);
}

function fuzzAction(suite: SuiteName, flags: FuzzFlags): Promise<void> {
  const recipe = recipeOf(suite, flags);
  checkOutputs(flags);
  return withTarget(flags.target, flags, (target) => fuzzOn(target, recipe, flags));
}

export const fuzz = withRunFlags(new Command('fuzz'))
  .description('run generated cases; shrink each kind of failure and save it as a vector')
  .addArgument(new Argument('<suite>').choices(SUITE_NAMES))
  .option('--seed <n>', 'decides the cases (default: random, and printed)', count(0, 2 ** 32 - 1))
  .option('--cases <n>', 'how many (default: 10000, or no limit with --time)', count(1, 2 ** 40))
  .option('--time <seconds>', 'begin no more cases after this long', count(1, 1e7))
  .option('--jobs <n>', 'worker processes', count(1, 256), Math.min(availableParallelism(), 8))
  .option('--no-shrink', 'report findings as they were drawn, and save none')
  .option('--out <folder>', 'where shrunk vectors go', join('reports', 'out'))
  .option(
    '--op <names>',
    'integer and fpu: only these, such as add,lsl or fadd,fsqrt; "store" is FMOVE out',
    collect,
  )
  .option('--mode <names>', `fpu: rounding modes (${MODE_NAMES.join(', ')})`, listOf(MODE_NAMES))
  .option(
    '--precision <names>',
    `fpu: precisions in FPCR (${PRECISION_NAMES.join(', ')})`,
    listOf(PRECISION_NAMES),
  )
  .option(
    '--format <names>',
    `fpu: operand formats (${FORMAT_NAMES.join(', ')}); r is a register`,
    listOf(FORMAT_NAMES),
  )
  .action(fuzzAction);
