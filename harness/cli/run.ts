import { Command } from 'commander';
import { headingOf, runSuite } from '../compare/suite.js';
import { type Filters, selectVectors } from '../load/select.js';
import { rerunOn } from '../report/rerun.js';
import { Tally } from '../report/tally.js';
import { print } from '../report/terminal.js';
import { counted, plain } from '../report/values.js';
import { withTarget } from '../targets/registry.js';
import { checkOutputs, conclude, interruptibly } from './conclude.js';
import { policyOf, type RunFlags, withFilters, withRunFlags } from './options.js';

export const run = withFilters(withRunFlags(new Command('run')))
  .description("compare a target's final states with the model's")
  .option('--timing', "compare clocks too, with the manual's figures")
  .option('--open', 'warn where the target does not take the first reading of an open rule')
  .action((paths: string[], flags: RunFlags & Filters) => {
    checkOutputs(flags);
    // The files load while the target starts.
    const inputs = Promise.resolve().then(
      () => [policyOf(flags), selectVectors(paths, flags)] as const,
    );
    inputs.catch(() => undefined);
    return withTarget(flags.target, flags, async (target) => {
      const [policy, suite] = await inputs;
      print(plain(`${target.name} (${target.version}): ${counted(suite.size, 'vector')}`), '');
      const tally = new Tally(
        headingOf(suite, target, flags),
        Boolean(flags.report ?? flags.writeKnown),
        rerunOn(flags),
      );
      await interruptibly(
        () => tally.report(),
        flags,
        () =>
          runSuite(suite, target, policy, (result, index) => tally.add(result, index), flags.shard),
      );
      conclude(tally.report(), flags);
    });
  });
