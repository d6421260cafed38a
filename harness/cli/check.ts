import { Command } from 'commander';
import type { Result } from '../compare/judge.js';
import { BINUTILS, checkAssembly } from '../load/assemble.js';
import { Problems } from '../load/problems.js';
import { caseLines } from '../report/case.js';
import { colors, labelledText, print, whereText } from '../report/terminal.js';
import { plain } from '../report/values.js';
import { conclude, rerunText } from './conclude.js';
import { type Filters, runSuite, selectVectors, withFilters } from './suite.js';

function failureText(result: Result): string[] {
  const { vector, differences } = result;
  const rules = vector.rules.length > 0 ? [['rules', vector.rules.join(', ')] as const] : [];
  const lines = [
    ...rules,
    ...caseLines(result, differences),
    ['rerun', rerunText(['check'], result)] as const,
  ];
  return [`${colors.red('FAIL')} ${plain(whereText(result))}`, ...labelledText(lines), ''];
}

export const check = withFilters(new Command('check'))
  .description('validate vector files, and hold the model to their expectations')
  .action(async (paths: string[], filters: Filters) => {
    const suite = selectVectors(paths, filters);
    const problems = new Problems();
    const unchecked = await checkAssembly(suite, problems);
    problems.throwIfAny();
    const failures: string[][] = [];
    const tally = await runSuite(suite, undefined, {}, (result) => {
      if (result.outcome === 'fail') failures.push(failureText(result));
    });
    for (const lines of failures) print(...lines);
    if (unchecked > 0)
      print(`asm was not checked in ${unchecked} places: ${BINUTILS}as is not installed`);
    conclude(tally);
  });
