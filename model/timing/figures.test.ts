import { expect, test } from 'vitest';
import { catalogue, isOpen, isUnder } from '../../harness/load/catalogue.js';
import { GUESSES, sum } from './figures.js';

test('the guesses are exactly the open rules of timing', () => {
  const open = [...catalogue().keys()].filter((id) => isUnder(id, 'timing') && isOpen(id));
  expect(GUESSES.toSorted()).toEqual(open.sort());
});

test('a sum with a guess in it is a guess, and one with a bound is a bound', () => {
  const divide = { clocks: 22, rule: 'timing.time.standard', atMost: true };
  const stall = { clocks: 1, rule: 'timing.stall.unsettled' };
  const misaligned = { clocks: 1, rule: 'timing.misaligned' };
  expect(sum([divide, stall, misaligned])).toEqual({ clocks: 24, rule: stall.rule, atMost: true });
  expect(sum([misaligned, divide]).rule).toBe(divide.rule);
});
