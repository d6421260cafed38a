// What the compared cases of a fuzzing run were like.
import { table } from '../report/terminal.js';
import type { Entry } from './batch.js';
import type { FuzzSuite } from './suites.js';

export class Coverage {
  private readonly cells = new Map<string, Map<string, { cases: number; failed: number }>>();
  private readonly classes = new Map<string, number>();
  private total = 0;

  add({ census, outcome }: Entry): void {
    if (!census) return;
    const row = this.cells.get(census.row) ?? new Map<string, { cases: number; failed: number }>();
    const { cases = 0, failed = 0 } = row.get(census.column) ?? {};
    this.cells.set(
      census.row,
      row.set(census.column, {
        cases: cases + 1,
        failed: failed + Number(['fail', 'crash', 'timeout'].includes(outcome)),
      }),
    );
    for (const name of census.classes) this.classes.set(name, (this.classes.get(name) ?? 0) + 1);
    this.total++;
  }

  text({ rowTitle, columns, classes }: FuzzSuite): string[] {
    const rows = [...this.cells]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, row]) => [
        name,
        ...columns.map((column) =>
          row.has(column) ? `${row.get(column)?.failed}/${row.get(column)?.cases}` : '-',
        ),
      ]);
    const shares = classes.map((name) => {
      const count = this.classes.get(name) ?? 0;
      return [name, String(count), `${((100 * count) / Math.max(this.total, 1)).toFixed(1)}%`];
    });
    return [
      'failed/cases',
      ...table([[rowTitle, ...columns], ...rows]),
      '',
      ...table([['class', 'cases', 'share'], ...shares]),
      '',
    ];
  }
}
