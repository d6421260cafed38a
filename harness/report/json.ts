// The report of spec/schemas/report.schema.json.
import type { Outcome, Result } from '../compare/judge.js';
import { causeKey, type Finding, type Tally } from '../compare/tally.js';
import { ruleOf } from '../load/catalogue.js';
import { differenceLines, disassembly } from './case.js';

/** What a report keeps of each vector. */
export interface Row {
  readonly name: string;
  readonly file?: string;
  readonly line?: number;
  readonly outcome: Outcome;
  readonly reason?: string;
  /** The rules that it broke. */
  readonly rules?: readonly string[];
}

export function rowOf({ vector, outcome, reason, differences }: Result): Row {
  const rules = [...new Set(differences.map(({ rule }) => rule))];
  return {
    name: vector.name,
    ...vector.origin,
    outcome,
    reason,
    rules: rules.length > 0 ? rules : undefined,
  };
}

function findingJson(finding: Finding): object {
  const { rule, kind, severity, cases, example } = finding;
  const { vector, reference } = example;
  const own = example.differences.filter((each) => causeKey(each) === causeKey(finding));
  return {
    ...{
      rule,
      kind,
      outcome: severity,
      evidence: ruleOf(rule).evidence,
      source: ruleOf(rule).source,
      cases,
    },
    example: {
      name: vector.name,
      ...vector.origin,
      disassembly: reference ? disassembly(reference, vector) : [],
      differences: own.map((each) =>
        differenceLines(each)
          .map(([, text]) => text.trim())
          .join('; '),
      ),
    },
  };
}

export interface Heading {
  readonly target: string;
  readonly version: string;
  /** The cases came from a generator, and their expectations from the model. */
  readonly generated: boolean;
}

export function jsonReport(
  heading: Heading,
  tally: Tally<unknown>,
  findings: readonly Finding[],
  results: readonly Row[],
): string {
  const { counts, unobserved, skips } = tally;
  const report = {
    format: 1,
    ...heading,
    counts,
    unobserved: [...unobserved.keys()],
    skipped: Object.fromEntries(skips),
    findings: findings.map(findingJson),
    results,
  };
  return `${JSON.stringify(report, undefined, 1)}\n`;
}
