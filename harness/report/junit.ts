// JUnit XML: a test case for each vector, or for each finding of a fuzzing run.
import { escaped } from './markup.js';
import { FAILING, type Finding, type Report, type Row } from './report.js';
import { findingBlock } from './text.js';

interface TestCase {
  readonly name: string;
  readonly group: string;
  readonly element?: 'failure' | 'error' | 'skipped';
  readonly message?: string;
  readonly body?: string;
}

const bodyOf = (finding: Finding): string => findingBlock(finding).join('\n');

function elementOf(outcome: Row['outcome']): TestCase['element'] {
  if (outcome === 'crash' || outcome === 'timeout') return 'error';
  return FAILING.includes(outcome)
    ? 'failure'
    : outcome === 'pass' || outcome === 'warning'
      ? undefined
      : 'skipped';
}

function casesOf({ generated, findings, results, counts, run, partial }: Report): TestCase[] {
  const examples = new Map(findings.map((finding) => [finding.example.index, finding]));
  const rows = results.map(({ index, name, file = '', outcome, reason, rules = [] }): TestCase => {
    const finding = examples.get(index);
    return {
      name,
      group: file,
      element: elementOf(outcome),
      message: `${outcome}: ${reason ?? rules.join(', ')}`,
      body: finding && bodyOf(finding),
    };
  });
  const causes = findings.map((finding): TestCase => {
    const { rule, kind, outcome, cases } = finding;
    return {
      name: `${rule}: ${kind}`,
      group: run,
      element: elementOf(outcome),
      message: `${outcome}, cases: ${cases}`,
      body: bodyOf(finding),
    };
  });
  const passed: TestCase[] =
    counts.pass > 0 ? [{ name: 'the generated cases that agree', group: run }] : [];
  const cut: TestCase[] = partial
    ? [{ name: 'the rest of the run', group: run, element: 'error', message: 'interrupted' }]
    : [];
  return [...(generated ? [...passed, ...causes] : rows), ...cut];
}

function caseXml({ name, group, element, message = '', body = '' }: TestCase): string {
  const start = `    <testcase name="${escaped(name)}" classname="${escaped(group)}"`;
  return element
    ? `${start}><${element} message="${escaped(message)}">${escaped(body)}</${element}></testcase>`
    : `${start}/>`;
}

function suiteXml(report: Report): string {
  const cases = casesOf(report);
  const count = (element: TestCase['element']): number =>
    cases.filter((each) => each.element === element).length;
  const totals = `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
  return [
    `  <testsuite name="${escaped(report.target)}" ${totals}>`,
    cases.map(caseXml).join('\n'),
    '  </testsuite>',
  ].join('\n');
}

export const junitOf = (reports: readonly Report[]): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites>',
    ...reports.map(suiteXml),
    '</testsuites>',
    '',
  ].join('\n');
