// Writes a shrunk case as a vector file that `m060 run` replays.
import { Document, visit } from 'yaml';
import { hex } from '../../model/bits.js';
import { fromRegister } from '../../model/fpu/arithmetic/encoding.js';
import { isFpName, REGISTER_NAMES } from '../../model/registers.js';
import { hexExtended, hexNumber } from '../../vectors/generators/generator.js';
import type { ExpectSource } from '../../vectors/source.js';
import type { Result } from '../compare/judge.js';
import { type Reference, runReference } from '../compare/reference.js';
import type { Finding } from '../compare/tally.js';
import { isOpen } from '../load/catalogue.js';
import { parseExtended } from '../load/values.js';
import type { Vector } from '../load/vector.js';
import { disassembly } from '../report/case.js';
import { decimalText } from '../report/floats.js';

/** What the model changed, but for registers with `open` bits. */
function expectationOf(
  { registers: before }: Vector,
  { registers, record, handler, state }: Reference,
): ExpectSource {
  const settled = REGISTER_NAMES.filter(
    (name) =>
      registers[name] !== before[name] &&
      ![...record.blame(name, (1n << 80n) - 1n).keys()].some(isOpen),
  );
  const frame = record.frames.at(-1);
  if (state === 'halted') return { state };
  return {
    ...Object.fromEntries(
      settled.map((name) => [
        name,
        isFpName(name) ? hexExtended(registers[name]) : hexNumber(registers[name]),
      ]),
    ),
    ...(handler !== undefined && frame
      ? {
          exception: {
            vector: frame.vector,
            format: frame.format,
            pc: hexNumber(frame.fields.pc ?? 0),
          },
        }
      : {}),
  };
}

export const fileNameOf = ({ rule, kind }: Finding<unknown>): string =>
  `${rule}-${kind.replaceAll(' ', '-')}.yaml`;

export function vectorFile({ vector }: Result, { rule }: Finding<unknown>): string {
  const reference = runReference(vector);
  const { name, ...rest } = vector.source;
  const rules = reference.record.rules.has(rule) ? [rule] : undefined;
  const document = new Document({
    format: 1,
    vectors: [{ name, rules, ...rest, expect: expectationOf(vector, reference) }],
  });
  document.commentBefore = [
    ' Generated, with expectations from the model.',
    ...disassembly(reference, vector).map((line) => `   ${line}`),
  ].join('\n');
  visit(document, {
    Pair(_, { key, value }) {
      const scalar = value as { value?: unknown; comment?: string };
      if (isFpName(String(key)))
        scalar.comment = ` ${decimalText(fromRegister(parseExtended(String(scalar.value))))}`;
    },
    Map(_, map, ancestors) {
      map.flow = map.has('logical') || ancestors.length > 7;
    },
    // The loader reads hex from the text itself, so it needs no quotes.
    Scalar(_, scalar) {
      if (typeof scalar.value !== 'string' || !/^0x[0-9A-F]+$/.test(scalar.value)) return;
      Object.assign(scalar, { value: Number(scalar.value), format: 'HEX' });
    },
  });
  return document
    .toString({ lineWidth: 120 })
    .replace(/\b0x([0-9a-f]+)\b/g, (_, digits: string) => `0x${hex(BigInt(`0x${digits}`))}`);
}
