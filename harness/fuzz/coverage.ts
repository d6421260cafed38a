// What the compared cases of a fuzzing run were like, and where the failures lie among them.

import type { Entry } from './batch.js';
import { table } from '../report/values.js';
import type { FuzzSuite } from './suites.js';

interface Count {
  cases: number;
  failed: number;
}

export class Coverage {
  private readonly rows = new Set<string>();
  /** By class, and by row and column. */
  private readonly counts = new Map<string, Count>();
  private total = 0;

  constructor(private readonly suite: FuzzSuite) {}

  add({ census, causes }: Entry): void {
    if (!census) return;
    const failed = causes.some(
      ({ kind, severity }) =>
        severity !== 'known' &&
        severity !== 'warning' &&
        (this.suite.countedKinds?.includes(kind) ?? true),
    );
    for (const key of [`${census.row} ${census.column}`, ...census.classes]) {
      const count = this.count(key);
      this.counts.set(key, { cases: count.cases + 1, failed: count.failed + Number(failed) });
    }
    this.rows.add(census.row);
    this.total++;
  }

  text(): string[] {
    const { counted, rowTitle, columns, classes } = this.suite;
    const cell = ({ cases, failed }: Count): string => (cases ? `${failed}/${cases}` : '-');
    const rows = [...this.rows]
      .sort()
      .map((row) => [row, ...columns.map((column) => cell(this.count(`${row} ${column}`)))]);
    const shares = classes.map((name) => {
      const { cases, failed } = this.count(name);
      return [
        name,
        String(cases),
        `${((100 * cases) / Math.max(this.total, 1)).toFixed(1)}%`,
        String(failed),
      ];
    });
    return [
      `${counted}/cases`,
      ...table([[rowTitle, ...columns], ...rows]),
      '',
      ...table([['class', 'cases', 'share', counted], ...shares]),
      '',
    ];
  }

  private count(key: string): Count {
    return this.counts.get(key) ?? { cases: 0, failed: 0 };
  }
}
