import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';

import {
  ALL_CHOICES,
  FORMAT_NAMES,
  type FpuChoices,
  leavesCases,
  OPERATION_NAMES,
} from '../../vectors/generators/fpu.js';
import type { Result } from '../compare/judge.js';
import type { Finding } from '../compare/tally.js';
import { caseName } from '../fuzz/batch.js';
import { runCampaign } from '../fuzz/campaign.js';
import { fileNameOf, vectorFile } from '../fuzz/save.js';
import { shrinkAll } from '../fuzz/shrink.js';
import { MODE_NAMES, PRECISION_NAMES, type Recipe, SUITE_NAMES } from '../fuzz/suites.js';
import { quoted, suggestion, UserError } from '../load/problems.js';
import { jsonReport } from '../report/json.js';
import { writeOutput } from '../report/output.js';
import { withProgress } from '../report/progress.js';
import { knownText, print, printFindings } from '../report/terminal.js';
import { counted } from '../report/values.js';
import { openTarget } from '../targets/registry.js';
import type { Target } from '../targets/target.js';
import { conclude } from './conclude.js';
import { commandText, count, policyOf, type TargetFlags, withTargetFlags } from './options.js';

interface FuzzFlags extends TargetFlags {
  readonly seed?: number;
  readonly cases: number;
  readonly jobs: number;
  readonly out: string;
  readonly op?: string[];
  readonly format?: string[];
  readonly mode?: string[];
  readonly precision?: string[];
}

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
function choicesOf(suite: Recipe['suite'], { op, format, mode, precision }: FuzzFlags): FpuChoices {
  if (suite !== 'fpu' && (op ?? format ?? mode ?? precision))
    throw new UserError('--op, --format, --mode and --precision are for the fpu suite');
  return {
    operations: OPERATION_NAMES.filter((name) => op?.includes(name) ?? true),
    formats: FORMAT_NAMES.filter((name) => format?.includes(name) ?? true),
    modes: ALL_CHOICES.modes.filter((code) => mode?.includes(MODE_NAMES[code] ?? '') ?? true),
    precisions: ALL_CHOICES.precisions.filter(
      (code) => precision?.includes(PRECISION_NAMES[code] ?? '') ?? true,
    ),
  };
}

/** The finding with its shrunk case, which is saved; or a note, if the case does not fail again. */
function settle(
  finding: Finding<number>,
  result: Result | undefined,
  recipe: Recipe,
  target: Target,
  out: string,
): Finding | string {
  if (!result)
    return `FAIL ${finding.rule}: ${finding.kind}, ${counted(finding.cases, 'case')}; ${caseName(recipe, finding.example)} did not fail again on its own`;
  const file = join(
    out,
    `${recipe.suite}-${target.name.replace(/\W/g, '-')}-${recipe.seed}`,
    fileNameOf(finding),
  );
  const text = vectorFile(result, finding);
  writeOutput(file, text);
  const line = text.split('\n').findIndex((each) => each.includes('- name:')) + 1;
  return {
    ...finding,
    example: { ...result, vector: { ...result.vector, origin: { file, line } } },
  };
}

async function fuzzAction(suite: Recipe['suite'], flags: FuzzFlags): Promise<void> {
  const { cases, jobs, timeout, out } = flags;
  const recipe = {
    suite,
    seed: flags.seed ?? randomInt(2 ** 31),
    choices: choicesOf(suite, flags),
  };
  if (!leavesCases(recipe.choices))
    throw new UserError('these options leave no case: a store has no format "r"');
  const target = openTarget(flags.target, flags);
  const policy = policyOf(flags);
  print(
    `${target.name} (${target.version}): ${counted(cases, `generated ${suite} case`)}, --seed ${recipe.seed}`,
    '',
  );

  const job = { recipe, target: flags.target, options: { timeout }, policy };
  const { tally, coverage } = await withProgress(target.name, cases, (advance) =>
    runCampaign(job, cases, jobs, advance),
  );
  const fresh = tally.findings.filter(({ severity }) => severity !== 'known');
  const shrunk = await withProgress('shrinking', fresh.length, (advance) =>
    shrinkAll(recipe, fresh, target, policy, advance),
  );
  const settled = fresh.map((finding, index) =>
    settle(finding, shrunk[index], recipe, target, out),
  );
  const findings = settled.filter((each) => typeof each !== 'string');
  const strict = flags.strict ? ['--strict'] : [];
  printFindings(findings, ({ vector }) =>
    commandText('run', '--target', target.name, ...strict, vector.origin?.file ?? ''),
  );
  for (const note of settled) if (typeof note === 'string') print(note, '');
  for (const finding of tally.findings)
    if (finding.severity === 'known') print(...knownText(finding), '');
  print(...coverage.text());
  conclude(tally);
  if (flags.report === undefined) return;
  writeOutput(
    flags.report,
    jsonReport(
      { target: target.name, version: target.version, generated: true },
      tally,
      findings,
      [],
    ),
  );
}

export const fuzz = withTargetFlags(new Command('fuzz'))
  .description('run generated cases; shrink each kind of failure and save it as a vector')
  .addArgument(new Argument('<suite>').choices(SUITE_NAMES))
  .option('--seed <n>', 'decides the cases (default: random, and printed)', count(0, 2 ** 32 - 1))
  .option('--cases <n>', 'how many', count(1, 2 ** 40), 10_000)
  .option('--jobs <n>', 'worker processes', count(1, 256), Math.min(availableParallelism(), 8))
  .option('--out <folder>', 'where shrunk vectors go', join('reports', 'out'))
  .option(
    '--op <names>',
    'fpu: operations, such as fadd,fsqrt; "store" is FMOVE out',
    listOf(OPERATION_NAMES),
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
