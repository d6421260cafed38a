// Values as a vector file writes them.
import { hex } from '../model/bits.js';

export const hexNumber = (value: number): string => `0x${hex(value)}`;
export const hexWords = (words: readonly number[]): string =>
  words.map((word) => hex(word, 4)).join(' ');
export const hexExtended = (bits: bigint): string =>
  hex(bits, 20).replace(/^(.{4})(.{8})/, '$1 $2 ');
