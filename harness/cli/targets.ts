import { Command } from 'commander';
import { print } from '../report/terminal.js';
import { table } from '../report/values.js';
import { DEFAULT_OPTIONS, installHint, isInstalled, TARGETS } from '../targets/registry.js';

export const targets = new Command('targets')
  .description('list the targets, and which are installed here')
  .action(() => {
    const rows = TARGETS.map((kind) =>
      isInstalled(kind)
        ? [kind.name, kind.open(DEFAULT_OPTIONS).version, kind.summary]
        : [kind.name, 'not found', installHint(kind)],
    );
    print(...table(rows, 3));
  });
