// Options that several commands share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Policy } from '../compare/judge.js';
import { loadKnown } from '../compare/known.js';
import { BadValue, parseCount } from '../load/values.js';
import { shellWord } from '../report/values.js';
import { DEFAULT_OPTIONS } from '../targets/registry.js';

export const count =
  (min: number, max: number) =>
  (text: string): number => {
    try {
      return parseCount(text, min, max);
    } catch (error) {
      throw error instanceof BadValue ? new InvalidArgumentError(error.message) : error;
    }
  };

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export interface TargetFlags {
  readonly target: string;
  readonly strict?: boolean;
  readonly known?: string;
  readonly timeout: number;
  /** The file for the JSON report. */
  readonly report?: string;
}

function reportFile(text: string): string {
  const file = /^json=(.+)$/s.exec(text)?.[1];
  if (!file)
    throw new InvalidArgumentError('write json=FILE; other kinds of report are not built yet');
  return file;
}

export const withTargetFlags = (command: Command): Command =>
  command
    .requiredOption('-t, --target <name>', 'the emulator to test; "m060 targets" lists them')
    .option('--strict', 'fail on rules reported from silicon too')
    .option('--known <file>', 'known deviations, which do not fail the run')
    .addOption(
      new Option('--timeout <seconds>', 'silence after which a case has hung')
        .argParser(count(1, 3600))
        .default(DEFAULT_OPTIONS.timeout),
    )
    .option('--report <json=file>', 'write a report', reportFile);

export const policyOf = ({ strict, known }: TargetFlags): Policy => ({
  strict,
  known: known === undefined ? [] : loadKnown(known),
});

/** A command line as the user would type it here. */
export const commandText = (...args: string[]): string =>
  ['npm run -s m060 --', ...args.map(shellWord)].join(' ');
