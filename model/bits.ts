/** An integer operand's size in bytes. */
export type Size = 1 | 2 | 4;

export const maskOf = (size: number): number => 0xffffffff >>> (32 - 8 * size);

export const truncate = (value: number, size: Size): number => (value & maskOf(size)) >>> 0;

export const signed = (value: number, size: Size): number =>
  (value << (32 - 8 * size)) >> (32 - 8 * size);

export const isNegative = (value: number, size: Size): boolean => signed(value, size) < 0;

export const hex = (value: number | bigint, digits = 1): string =>
  value.toString(16).toUpperCase().padStart(digits, '0');

export const binary = (value: number, digits: number): string =>
  value.toString(2).padStart(digits, '0');

export const ones = (count: number): bigint => (1n << BigInt(count)) - 1n;

/** The numbers of the bits set among the low `width`, lowest first. */
export const setBits = (mask: number, width: number): number[] =>
  Array.from({ length: width }, (_, bit) => bit).filter((bit) => (mask >> bit) & 1);

export const reverseBits = (mask: number, width: number): number =>
  setBits(mask, width).reduce((result, bit) => result | (1 << (width - 1 - bit)), 0);

/** Indexes a table with a field that is known to fit it. */
export function entry<T>(table: ArrayLike<T>, index: number): T {
  const found = table[index];
  if (found === undefined) throw new RangeError(`no table entry ${index}`);
  return found;
}
