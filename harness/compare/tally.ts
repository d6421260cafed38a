// Sums up results, and groups their differences by cause.

import { type Outcome, OUTCOMES, type Rated, type Result } from './judge.js';
import { mnemonicOf } from './known.js';

export type Cause = Omit<Rated, 'what'>;

/** As much of a result as a tally needs, in plain data that a worker can send. */
export interface Summary {
  readonly outcome: Outcome;
  readonly reason?: string;
  readonly causes: readonly Cause[];
  readonly unobserved: readonly string[];
  readonly mnemonic?: string;
  /** Fewer other faults, instructions and inputs make a better example. */
  readonly complexity: number;
}

export interface Finding<Example = Result> extends Cause {
  cases: number;
  /** The simplest case that shows it. */
  example: Example;
  complexity: number;
  readonly mnemonics: Set<string>;
}

export const causeKey = ({ rule, kind, excuse = '' }: Cause): string => `${rule} ${kind} ${excuse}`;

export function summarize({
  vector,
  outcome,
  reason,
  differences,
  unobserved,
  reference,
}: Result): Summary {
  const { initial = {}, pages = [] } = vector.source;
  const [first] = reference?.record.instructions ?? [];
  const causes = new Map(
    differences
      .map(({ rule, kind, severity, excuse }) => ({ rule, kind, severity, excuse }))
      .map((cause) => [causeKey(cause), cause]),
  );
  return {
    ...{ outcome, reason, unobserved, causes: [...causes.values()] },
    mnemonic: first && mnemonicOf(first),
    complexity:
      100 * causes.size + 10 * vector.steps + 5 * pages.length + Object.keys(initial).length,
  };
}

export class Tally<Example = Result> {
  readonly counts = Object.fromEntries(OUTCOMES.map((outcome) => [outcome, 0])) as Record<
    Outcome,
    number
  >;
  readonly skips = new Map<string, number>();
  /** The number of cases in which each register could not be seen. */
  readonly unobserved = new Map<string, number>();
  readonly unexpected: Example[] = [];
  total = 0;
  private readonly byCause = new Map<string, Finding<Example>>();

  get compared(): number {
    return this.total - this.counts.skipped;
  }

  get failed(): number {
    return (
      this.counts.fail + this.counts.crash + this.counts.timeout + this.counts['unexpected pass']
    );
  }

  /** Failures first, and among them the most frequent. */
  get findings(): Finding<Example>[] {
    const rank = ({ severity }: Cause): number => ['warning', 'known'].indexOf(severity);
    return [...this.byCause.values()].sort(
      (a, b) =>
        rank(a) - rank(b) || b.cases - a.cases || causeKey(a).localeCompare(causeKey(b), 'en'),
    );
  }

  add(
    { outcome, reason = '', causes, unobserved, mnemonic, complexity }: Summary,
    example: Example,
  ): void {
    this.total++;
    this.counts[outcome]++;
    if (outcome === 'skipped') this.skips.set(reason, (this.skips.get(reason) ?? 0) + 1);
    if (outcome === 'unexpected pass') this.unexpected.push(example);
    for (const name of unobserved) this.unobserved.set(name, (this.unobserved.get(name) ?? 0) + 1);
    for (const cause of causes) {
      const finding = this.byCause.get(causeKey(cause)) ?? {
        ...cause,
        cases: 0,
        example,
        complexity,
        mnemonics: new Set<string>(),
      };
      this.byCause.set(causeKey(cause), finding);
      finding.cases++;
      if (complexity < finding.complexity) Object.assign(finding, { example, complexity });
      if (mnemonic) finding.mnemonics.add(mnemonic);
    }
  }
}
