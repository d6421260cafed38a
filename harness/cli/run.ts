import { Command } from 'commander';
import { jsonReport, type Row, rowOf } from '../report/json.js';
import { writeOutput } from '../report/output.js';
import { print, printFindings, printUnexpected } from '../report/terminal.js';
import { counted } from '../report/values.js';
import { openTarget } from '../targets/registry.js';
import { conclude, rerunText } from './conclude.js';
import { policyOf, type TargetFlags, withTargetFlags } from './options.js';
import { type Filters, runSuite, selectVectors, withFilters } from './suite.js';

export const run = withFilters(withTargetFlags(new Command('run')))
  .description("compare a target's final states with the model's")
  .action(async (paths: string[], flags: TargetFlags & Filters) => {
    const target = openTarget(flags.target, flags);
    const policy = policyOf(flags);
    const suite = selectVectors(paths, flags);
    print(`${target.name} (${target.version}): ${counted(suite.size, 'vector')}`, '');
    const rows: Row[] = [];
    const tally = await runSuite(
      suite,
      target,
      policy,
      (result) => flags.report !== undefined && rows.push(rowOf(result)),
    );
    const command = ['run', '--target', target.name, ...(flags.strict ? ['--strict'] : [])];
    printFindings(tally.findings, (result) => rerunText(command, result));
    printUnexpected(tally);
    conclude(tally);
    if (flags.report === undefined) return;
    writeOutput(
      flags.report,
      jsonReport(
        { target: target.name, version: target.version, generated: false },
        tally,
        tally.findings,
        rows,
      ),
    );
  });
