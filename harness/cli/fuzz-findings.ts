// Shrinks the findings of `m060 fuzz`, and saves each as a vector.
import { join } from 'node:path';
import type { Result } from '../compare/judge.js';
import type { Job } from '../fuzz/batch.js';
import { shrinkAll } from '../fuzz/shrink.js';
import type { Recipe } from '../fuzz/suites.js';
import { writeOutput } from '../report/output.js';
import { withProgress } from '../report/progress.js';
import type { Finding, Report } from '../report/report.js';
import { commandText, fileArgument } from '../report/rerun.js';
import { exampleOf } from '../report/tally.js';
import type { Line } from '../report/values.js';
import type { Target } from '../targets/target.js';
import type { RunFlags } from './options.js';

export interface SaveFlags extends RunFlags {
  readonly out: string;
}

const slug = (text: string): string => text.replace(/[^\w.]+/g, '-').slice(0, 60);

/** The finding with its shrunk case, which is saved. A case that does not fail again is saved as it was. */
function settle(
  finding: Finding,
  shrunk: Result | undefined,
  { suite, seed }: Recipe,
  flags: SaveFlags,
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
  // The saved vector names its own profile.
  const rerun = commandText(
    'run',
    '--target',
    flags.target,
    ...(flags.strict ? ['--strict'] : []),
    fileArgument(file),
  );
  return { ...finding, example: { ...own, file, line, rerun } };
}

export async function shrinkAndSave(
  report: Report,
  { recipe, policy }: Job,
  target: Target,
  flags: SaveFlags,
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
