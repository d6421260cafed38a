// How the figures of one instruction combine, and which rule then answers for them.
import type { RuleId } from '../../spec/rule-id.js';
import { entry } from '../bits.js';
import type { Figure } from './time.js';

/** The `open` rules of timing. `figures.test.ts` holds this list to the catalogue. */
export const GUESSES: readonly RuleId[] = [
  'timing.dispatch.unsettled',
  'timing.stall.unsettled',
  'timing.miss.fetch',
  'timing.bit-field.unsettled',
  'timing.branch.history',
  'timing.fold.unsettled',
  'timing.fpu.held',
  'timing.trace',
  'timing.unlisted',
];

export const isGuess = ({ rule }: Figure): boolean => GUESSES.includes(rule);

export const NO_STALL: Figure = { clocks: 0, rule: 'timing.stall.change-use' };

/** Under the rule of the first part that is a guess, or else of the last. */
export function sum(parts: readonly Figure[]): Figure {
  const { rule } = parts.find(isGuess) ?? entry(parts, parts.length - 1);
  const clocks = parts.reduce((total, part) => total + part.clocks, 0);
  return { clocks, rule, atMost: parts.some(({ atMost }) => atMost) };
}

export const longest = (stalls: readonly Figure[]): Figure =>
  stalls.reduce((most, each) => (each.clocks >= most.clocks ? each : most), NO_STALL);
