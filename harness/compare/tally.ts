// Sums up results, and groups their differences by cause.
import type { RuleId } from '../../spec/rule-id.js';
import { type Outcome, OUTCOMES, type Result, type Severity } from './judge.js';

export interface Finding {
  readonly rule: RuleId;
  readonly kind: string;
  readonly severity: Severity;
  cases: number;
  /** The simplest case that shows it. */
  example: Result;
  readonly mnemonics: Set<string>;
}

export const causeKey = ({ rule, kind }: { rule: string; kind: string }): string =>
  `${rule} ${kind}`;

/** Fewer other faults, instructions and inputs make a better example. */
function complexity({ vector, differences }: Result): number {
  const { initial = {}, pages = [] } = vector.source;
  return (
    100 * differences.length + 10 * vector.steps + 5 * pages.length + Object.keys(initial).length
  );
}

export class Tally {
  readonly counts = Object.fromEntries(OUTCOMES.map((outcome) => [outcome, 0])) as Record<
    Outcome,
    number
  >;
  readonly skips = new Map<string, number>();
  /** The number of compared cases in which each register could not be seen. */
  readonly unobserved = new Map<string, number>();
  readonly unexpected: Result[] = [];
  private readonly byCause = new Map<string, Finding>();

  get total(): number {
    return Object.values(this.counts).reduce((sum, count) => sum + count);
  }

  get compared(): number {
    return this.total - this.counts.skipped;
  }

  get failed(): number {
    return (
      this.counts.fail + this.counts.crash + this.counts.timeout + this.counts['unexpected pass']
    );
  }

  /** Failures first, and among them the most frequent. */
  get findings(): Finding[] {
    const rank = ({ severity }: Finding): number => ['warning', 'known'].indexOf(severity);
    return [...this.byCause.values()].sort(
      (a, b) =>
        rank(a) - rank(b) || b.cases - a.cases || causeKey(a).localeCompare(causeKey(b), 'en'),
    );
  }

  add(result: Result): void {
    const { outcome, reason = '', differences, unobserved, reference } = result;
    this.counts[outcome]++;
    if (outcome === 'skipped') this.skips.set(reason, (this.skips.get(reason) ?? 0) + 1);
    if (outcome === 'unexpected pass') this.unexpected.push(result);
    for (const name of unobserved) this.unobserved.set(name, (this.unobserved.get(name) ?? 0) + 1);
    for (const [key, { rule, kind, severity }] of new Map(
      differences.map((each) => [causeKey(each), each]),
    )) {
      const finding = this.byCause.get(key) ?? {
        rule,
        kind,
        severity,
        cases: 0,
        example: result,
        mnemonics: new Set(),
      };
      this.byCause.set(key, finding);
      finding.cases++;
      if (complexity(result) < complexity(finding.example)) finding.example = result;
      const name = reference?.record.instructions[0]?.instruction.name;
      if (name) finding.mnemonics.add(name.replace(/\..*/, ''));
    }
  }
}
