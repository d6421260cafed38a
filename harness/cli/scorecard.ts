import { Command } from 'commander';
import type { Tally } from '../compare/tally.js';
import type { Suite } from '../load/files.js';
import { UserError } from '../load/problems.js';
import { closingLine, print } from '../report/terminal.js';
import { counted, plain, table } from '../report/values.js';
import { DEFAULT_OPTIONS, installHint, isInstalled, TARGETS } from '../targets/registry.js';
import type { TargetKind } from '../targets/target.js';
import { areaOf } from './coverage.js';
import { commandText } from './options.js';
import { runSuite, selectVectors } from './suite.js';

interface Column {
  readonly name: string;
  readonly version: string;
  readonly tally: Tally;
  readonly areas: Map<string, { passed: number; compared: number }>;
}

async function score(kind: TargetKind, suite: Suite): Promise<Column> {
  const target = kind.open(DEFAULT_OPTIONS);
  const areas: Column['areas'] = new Map();
  // The model is held to each vector's expect, and every other target to the model.
  const tally = await runSuite(
    suite,
    kind.needs ? target : undefined,
    {},
    ({ vector, outcome }) => {
      const area = areaOf(vector.rules[0] ?? '');
      const { passed, compared } = areas.get(area) ?? { passed: 0, compared: 0 };
      areas.set(area, {
        passed: passed + Number(outcome === 'pass'),
        compared: compared + Number(outcome !== 'skipped'),
      });
    },
  );
  return { name: kind.name, version: target.version, tally, areas };
}

function scoreTable(columns: readonly Column[]): string[] {
  const row = (label: string, cell: (column: Column) => string | number): string[] => [
    label,
    ...columns.map((column) => String(cell(column))),
  ];
  const areas = [...new Set(columns.flatMap((column) => [...column.areas.keys()]))].sort();
  return table([
    row('passed/compared', ({ name }) => name),
    row('', ({ version }) => version),
    ...areas.map((area) =>
      row(
        area,
        (column) =>
          `${column.areas.get(area)?.passed ?? 0}/${column.areas.get(area)?.compared ?? 0}`,
      ),
    ),
    row('all', ({ tally }) => `${tally.counts.pass}/${tally.compared}`),
    row('skipped', ({ tally }) => tally.counts.skipped),
    row('findings', ({ tally }) => tally.findings.length),
  ]);
}

export const scorecard = new Command('scorecard')
  .description('run the shipped vectors on every target installed here')
  .action(async () => {
    const suite = selectVectors([], {});
    const columns: Column[] = [];
    const notes: string[] = [];
    for (const kind of TARGETS) {
      try {
        if (isInstalled(kind)) columns.push(await score(kind, suite));
        else notes.push(`${kind.name}: ${installHint(kind)}`);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        notes.push(...error.lines.map(plain));
      }
    }
    print(`MC68060 conformance, ${counted(suite.size, 'vector')}`, '', ...scoreTable(columns), '');
    print(...columns.map(({ name, tally }) => `${name}: ${closingLine(tally)}`), ...notes, '');
    print(
      `See the rules that a target breaks:  ${commandText('run', '--target', columns[1]?.name ?? 'hatari')}`,
      `Fuzz its rounding:                   ${commandText('fuzz', 'fpu', '--target', columns[1]?.name ?? 'hatari')}`,
      'Plug in another emulator:            harness/docs/runner.md',
    );
  });
