// Findings and totals for a reader at a terminal, or as plain text in a pipe.
import picocolors from 'picocolors';
import type { Result } from '../compare/judge.js';

import { causeKey, type Finding, type Tally } from '../compare/tally.js';
import { ruleOf } from '../load/catalogue.js';
import { caseLines } from './case.js';
import { counted, type Line, plain } from './values.js';

export const colors = picocolors.createColors(process.stdout.isTTY && picocolors.isColorSupported);

export const print = (...lines: string[]): void =>
  void process.stdout.write(lines.map((line) => `${line}\n`).join(''));

export function wrap(text: string, width = 88): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}

export const labelledText = (lines: readonly Line[]): string[] =>
  lines.map(([label, text]) => `  ${colors.dim(label.padEnd(9))}${plain(text)}`);

export const paragraph = (label: string, text: string): Line[] =>
  wrap(text).map((line, index) => [index === 0 ? label : '', line]);

export const whereText = ({ vector: { name, origin } }: Result): string =>
  origin ? `${name} (${origin.file}:${origin.line})` : name;

/** The command that runs a case again. */
export type Rerun = (result: Result) => string;

const HEADINGS = {
  fail: 'FAIL',
  crash: 'CRASH',
  timeout: 'TIMEOUT',
  warning: 'WARNING',
  known: 'KNOWN',
};

function heading({ rule, kind, severity, cases }: Finding<unknown>): string {
  const paint =
    severity === 'known' ? colors.dim : severity === 'warning' ? colors.yellow : colors.red;
  const what = kind === 'expect' ? 'the model differs from expect' : kind;
  return `${paint(HEADINGS[severity])} ${colors.bold(rule)}: ${what}, ${counted(cases, 'case')}`;
}

export const knownText = (finding: Finding<unknown>): string[] => [
  heading(finding),
  ...labelledText(paragraph('reason', finding.excuse ?? '')),
];

function findingText(finding: Finding, rerun: Rerun): string[] {
  const { rule, severity, example, mnemonics } = finding;
  if (severity === 'known') return knownText(finding);
  const { evidence, source, text } = ruleOf(rule);
  const names = [...mnemonics];
  const lines: Line[] = [
    ...paragraph('rule', text),
    ['source', `${source} (${evidence})`],
    ...(names.length > 1
      ? [
          [
            'seen in',
            names.slice(0, 10).join(', ') +
              (names.length > 10 ? ` and ${names.length - 10} more` : ''),
          ] as const,
        ]
      : []),
    ['case', whereText(example)],
    ...caseLines(
      example,
      example.differences.filter((each) => causeKey(each) === causeKey(finding)),
    ),
    ['rerun', rerun(example)],
  ];
  return [heading(finding), ...labelledText(lines)];
}

export function printFindings(findings: readonly Finding[], rerun: Rerun): void {
  for (const finding of findings) print(...findingText(finding, rerun), '');
}

export function printUnexpected(tally: Tally): void {
  for (const result of tally.unexpected) {
    print(
      `${colors.red('UNEXPECTED PASS')} ${plain(whereText(result))}`,
      `  ${plain(result.reason ?? '')}`,
      '',
    );
  }
}

/** What the run could not judge. */
export function printGaps({ skips, unobserved }: Tally<unknown>): void {
  for (const [reason, count] of [...skips].sort((a, b) => b[1] - a[1]))
    print(`skipped ${count}: ${plain(reason)}`);
  for (const count of new Set([...unobserved.values()].sort((a, b) => b - a))) {
    const names = [...unobserved].filter(([, own]) => own === count).map(([name]) => name);
    print(`unobserved in ${counted(count, 'case')}: ${names.join(', ')}`);
  }
}

export function closingLine({ counts, failed }: Tally<unknown>): string {
  const among = [
    [counts.crash, 'crashed'],
    [counts.timeout, 'timed out'],
    [counts['unexpected pass'], 'passed unexpectedly'],
  ] as const;
  const apart = [
    [counts.warning, 'with warnings'],
    [counts.known, 'known'],
    [counts.skipped, 'skipped'],
  ] as const;
  const list = (items: typeof among | typeof apart): string[] =>
    items.filter(([count]) => count > 0).map((item) => item.join(' '));
  const detail = list(among).length > 0 ? ` (${list(among).join(', ')})` : '';
  return [`${counts.pass} passed, ${failed} failed${detail}`, ...list(apart)].join(', ');
}
