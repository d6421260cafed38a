import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';

import { emptyReport, runCampaign } from '../fuzz/campaign.js';
import { type Recipe, SUITE_NAMES, type SuiteName } from '../fuzz/suites.js';
import { withProgress } from '../report/progress.js';
import { totalOf } from '../report/report.js';
import { print } from '../report/terminal.js';
import { counted, plain } from '../report/values.js';
import { withTarget } from '../targets/registry.js';
import type { Target } from '../targets/target.js';
import { checkOutputs, conclude, interruptibly } from './conclude.js';
import { type SaveFlags, shrinkAndSave } from './fuzz-findings.js';
import { narrowingText, type RecipeFlags, recipeOf, withRecipeFlags } from './fuzz-recipe.js';
import { count, policyOf, withRunFlags } from './options.js';

interface FuzzFlags extends RecipeFlags, SaveFlags {
  readonly cases?: number;
  readonly time?: number;
  readonly jobs: number;
  readonly shrink: boolean;
}

async function fuzzOn(target: Target, recipe: Recipe, flags: FuzzFlags): Promise<void> {
  const { suite, seed, profile } = recipe;
  const { time, shard, cases = time ? Infinity : 10_000 } = flags;
  const extent = Number.isFinite(cases)
    ? counted(cases, `generated ${suite} case`)
    : `generated ${suite} cases`;
  const only = narrowingText(recipe);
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
      if (flags.shrink) report = await shrinkAndSave(report, job, target, flags);
    },
  );
  conclude(report, flags);
}

function fuzzAction(suite: SuiteName, flags: FuzzFlags): Promise<void> {
  const recipe = recipeOf(suite, flags);
  checkOutputs(flags);
  return withTarget(flags.target, flags, (target) => fuzzOn(target, recipe, flags));
}

const command = withRunFlags(new Command('fuzz'))
  .description('run generated cases; shrink each kind of failure and save it as a vector')
  .addArgument(new Argument('<suite>').choices(SUITE_NAMES))
  .option('--seed <n>', 'decides the cases (default: random, and printed)', count(0, 2 ** 32 - 1))
  .option('--cases <n>', 'how many (default: 10000, or no limit with --time)', count(1, 2 ** 40))
  .option('--time <seconds>', 'begin no more cases after this long', count(1, 1e7))
  .option('--jobs <n>', 'worker processes', count(1, 256), Math.min(availableParallelism(), 8))
  .option('--no-shrink', 'report findings as they were drawn, and save none')
  .option('--out <folder>', 'where shrunk vectors go', join('reports', 'out'));

export const fuzz = withRecipeFlags(command).action(fuzzAction);
