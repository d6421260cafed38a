// Instructions drawn from the decoder's table, so that no form or addressing mode is forgotten.
import fc from 'fast-check';
import { entry } from '../../model/bits.js';
import { decode } from '../../model/decode/decode.js';
import type { Decoded, Instruction } from '../../model/decode/instruction.js';

const word = fc.nat(0xffff);

/** A word that serves as a displacement, as data, and as a well-formed extension word. */
const extensionWord = fc.oneof(
  word.map((bits) => bits & ~0x100),
  fc
    .tuple(word, fc.integer({ min: 1, max: 3 }), fc.constantFrom(0, 1, 2, 3, 5, 6, 7))
    .map(
      ([bits, size, action]) =>
        (bits & (action > 4 ? 0xfe80 : 0xfec0)) | 0x100 | (size << 4) | action,
    ),
);

/** The longest instruction has eleven words. */
const MAX_WORDS = 11;

export const decodeWords = (words: readonly number[], address = 0): Decoded =>
  decode((at) => words[((at - address) >>> 0) / 2] ?? 0, address);

/** The words of `instruction`, with its fields filled at random. Undefined if they spell another. */
function fill(
  instruction: Instruction,
  free: number,
  mode: number,
  rest: readonly number[],
): number[] | undefined {
  const { mask, match, reserved, words, fields } = instruction.pattern;
  const { e } = fields;
  const chosen = e ? (free & ~e.mask) | (mode << e.shift) : free;
  const bits = (chosen & ~mask & ~reserved) | match;
  const all = [...[bits >>> 16, bits & 0xffff].slice(0, words), ...rest];
  const decoded = decodeWords(all);
  return decoded.instruction === instruction && !decoded.reserved
    ? all.slice(0, decoded.length / 2)
    : undefined;
}

/** The twelve addressing modes, equally often, and the indexed ones twice. */
const modeField = fc
  .tuple(fc.constantFrom(0, 1, 2, 3, 4, 5, 6, 6, 0o70, 0o71, 0o72, 0o73, 0o74), fc.nat(7))
  .map(([mode, register]) => (mode < 7 ? (mode << 3) | register : mode));

/** Draws a rule first, since the table has hundreds of entries for some and one for others. */
export function instructionWords(instructions: readonly Instruction[]): fc.Arbitrary<number[]> {
  const families = [...new Set(instructions.map(({ rule }) => rule))].map((rule) =>
    instructions.filter((each) => each.rule === rule),
  );
  return fc
    .tuple(
      fc.constantFrom(...families),
      fc.nat(),
      fc.integer(),
      modeField,
      fc.array(extensionWord, { minLength: MAX_WORDS, maxLength: MAX_WORDS }),
    )
    .map(([family, member, free, mode, rest]) =>
      fill(entry(family, member % family.length), free, mode, rest),
    )
    .filter((words) => words !== undefined);
}
