import { expect, test } from 'vitest';
import { foldOpen } from './terminal.js';

const open = (...rules) =>
  Object.fromEntries(rules.map((rule) => [`the outcome is open (${rule})`, 2]));

test('skips for many open rules share one line, and those for a few keep their names', () => {
  expect(foldOpen({ 'needs a bus trace': 1, ...open('a', 'b', 'c', 'd') })).toEqual({
    'needs a bus trace': 1,
    'the outcome is open (4 rules; --report lists them)': 8,
  });
  expect(foldOpen(open('a', 'b', 'c'))).toEqual(open('a', 'b', 'c'));
});
