// The facts of one failing case, as labelled lines.
import { hex } from '../../model/bits.js';
import { disassemble } from '../../model/decode/disassemble.js';
import {
  decodeFloat,
  type Encoding,
  fromRegister,
  unpadded,
} from '../../model/fpu/arithmetic/encoding.js';
import { type Float, fromInteger } from '../../model/fpu/arithmetic/float.js';
import { INEXACT_BITS } from '../../model/fpu/arithmetic/operations.js';
import { BINARY_FORMATS } from '../../model/fpu/formats.js';
import { PAGE_DESCRIPTOR, TABLE_DESCRIPTOR } from '../../model/layouts.js';
import type { Search } from '../../model/mmu/search.js';
import { isFpName, REGISTER_NAMES, widthOf } from '../../model/registers.js';
import { hexExtended } from '../../vectors/generators/generator.js';
import type { Difference, Values } from '../compare/difference.js';
import type { Result } from '../compare/judge.js';
import type { Reference } from '../compare/reference.js';
import { DEFAULTS } from '../load/initial.js';
import { parseBytes } from '../load/values.js';
import type { Vector } from '../load/vector.js';
import { decimalText, hexFloatText, roundingText, ulpsText } from './floats.js';
import { bytesText, fieldText, flagsText, layoutOf } from './values.js';

export type Line = readonly [label: string, text: string];

const MAX_SHOWN = 6;

function valueText(label: string, width: number, value: bigint): string {
  if (isFpName(label)) return `${hexExtended(value)} (${decimalText(fromRegister(value))})`;
  const layout = layoutOf(label);
  return `$${hex(value, Math.ceil(width / 4))}${layout ? ` (${flagsText(layout, Number(value))})` : ''}`;
}

export function disassembly({ record, memory }: Reference, { source }: Vector): string[] {
  const shown = record.instructions.slice(-MAX_SHOWN).map((executed) => {
    const bytes = Uint8Array.from(executed.addresses, (address) => memory.byte(address));
    return `${disassemble(executed)}  ; ${bytesText(bytes)}`;
  });
  if (shown.length === 0)
    return [`${bytesText(parseBytes(source.code ?? ''))}, of which no instruction was decoded`];
  return record.instructions.length > MAX_SHOWN ? ['…', ...shown] : shown;
}

/** Whatever the vector sets apart from the defaults. */
function inputs({ registers, source, variant }: Vector): string[] {
  const implied = ['fsave', ...(source.pages ? ['urp', 'srp'] : [])].filter(
    (name) => !(name in (source.initial ?? {})),
  );
  const names = REGISTER_NAMES.filter(
    (name) => registers[name] !== DEFAULTS[name] && !implied.includes(name),
  );
  return [
    ...(variant === '68060' ? [] : [variant]),
    ...names.map((name) => `${name}=${valueText(name, widthOf(name), BigInt(registers[name]))}`),
    ...Object.entries(source.initial?.memory ?? {}).map(
      ([address, bytes]) => `[${address}]=${String(bytes).slice(0, 60)}`,
    ),
  ];
}

function walkLines({ request, descriptors, result }: Search): Line[] {
  const access = `${request.supervisor ? 'supervisor' : 'user'} ${request.write ? 'write' : request.side === 'data' ? 'read' : 'fetch'}`;
  const steps = descriptors.map(({ level, address, value }): Line => {
    const layout = level === 'root' || level === 'pointer' ? TABLE_DESCRIPTOR : PAGE_DESCRIPTOR;
    const type =
      value === undefined
        ? ''
        : fieldText(layout, layout === PAGE_DESCRIPTOR ? 'PDT' : 'UDT', value);
    const flags = value === undefined || type !== 'resident' ? type : flagsText(layout, value);
    return [
      '',
      `${level.padEnd(8)} at $${hex(address, 8)}: ${value === undefined ? 'bus error' : `$${hex(value, 8)} (${flags})`}`,
    ];
  });
  return [
    [
      'walk',
      `${access} of $${hex(request.logical, 8)}${'rule' in result ? `: ${result.rule}` : ''}`,
    ],
    ...steps,
  ];
}

/** The searches that bear on a difference: those that read a differing descriptor, or else the last of data. */
function walks({ record }: Reference, differences: readonly Difference[]): Line[] {
  const labels = differences.map(({ what }) => (typeof what === 'string' ? '' : what.label));
  const named = record.searches.findLast(({ descriptors }) =>
    descriptors.some(({ address }) =>
      labels.some((label) => label.endsWith(`at $${hex(address)}`)),
    ),
  );
  const faulted = record.frames.findLast(({ vector }) => vector === 2)?.fields.address;
  const near = record.searches.findLast(
    ({ request, result }) =>
      'rule' in result ||
      (faulted !== undefined && request.logical - faulted >= 0 && request.logical - faulted < 32),
  );
  const search =
    named ??
    near ??
    record.searches.findLast(
      ({ request }) => request.side === 'data' && request.logical >= 0x20000,
    );
  return search && differences.some(({ rule }) => rule.startsWith('mmu.')) ? walkLines(search) : [];
}

/** How to read a differing value as the result of the case's rounding, if it is one. */
function resultReader(
  { record }: Reference,
  { label, width }: Values,
): ((bits: bigint) => Float) | undefined {
  if (isFpName(label)) return fromRegister;
  const store = record.instructions.findLast(({ instruction }) =>
    instruction.rule.startsWith('fpu.store'),
  );
  const format = BINARY_FORMATS.find(({ suffix }) =>
    store?.instruction.name?.endsWith(`.${suffix}`),
  );
  if (!format || !/^(memory|d\d)/.test(label) || width < 8 * format.size) return undefined;
  const real = (encoding: Encoding, bits: bigint): Float =>
    decodeFloat(encoding, format.size === 12 ? unpadded(bits) : bits);
  return (bits) =>
    format.encoding
      ? real(format.encoding, bits)
      : fromInteger(BigInt.asIntN(8 * format.size, bits));
}

function roundingLines(reference: Reference, differences: readonly Difference[]): Line[] {
  const rounding = reference.record.roundings.at(-1);
  if (!rounding || !differences.some(({ rule }) => rule.startsWith('fpu.'))) return [];
  const cut =
    reference.record.instructions.some(({ instruction }) => /div|sqrt/.test(instruction.rule)) &&
    (rounding.exact.mantissa & 1n) === 1n;
  const exact = hexFloatText(rounding.exact, cut ? INEXACT_BITS / 4 - 2 : undefined);
  const errors = differences
    .filter(({ rule }) => !/storage|destination/.test(rule))
    .flatMap(({ what }): Line[] => {
      const read = typeof what === 'string' ? undefined : resultReader(reference, what);
      if (!read || typeof what === 'string') return [];
      const text = (bits: bigint): string =>
        [decimalText(read(bits)), ulpsText(read(bits), rounding)].filter(Boolean).join(', ');
      return [['error', `expected ${text(what.expected)}; got ${text(what.actual)}`]];
    });
  return [
    ['exact', `${exact} (${decimalText(rounding.exact, 26)})`],
    ['rounding', roundingText(rounding)],
    ...errors,
  ];
}

export function differenceLines({ what }: Difference): Line[] {
  if (typeof what === 'string') return [['differs', what]];
  const { label, width, expected, actual, bits } = what;
  const layout = layoutOf(label) ?? {};
  const fields = Object.entries(layout).filter(([, { mask }]) => BigInt(mask) & bits);
  return [
    ['differs', `${label}: expected ${valueText(label, width, expected)}`],
    ['', `${''.padEnd(label.length)}       got ${valueText(label, width, actual)}`],
    ...fields.map(([name]): Line => [
      '',
      `${name}: expected ${fieldText(layout, name, Number(expected))}, got ${fieldText(layout, name, Number(actual))}`,
    ]),
  ];
}

const labelled = (label: string, texts: readonly string[]): Line[] =>
  texts.map((text, index) => [index === 0 ? label : '', text]);

/** Fills lines of a readable width. */
function filled(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < 84)
      lines[lines.length - 1] = `${last}  ${item}`;
    else lines.push(item);
  }
  return lines;
}

export function caseLines(
  { vector, reference }: Result,
  differences: readonly Difference[],
): Line[] {
  const more =
    differences.length > MAX_SHOWN
      ? [['', `and ${differences.length - MAX_SHOWN} more`] as const]
      : [];
  return [
    ...labelled('code', reference ? disassembly(reference, vector) : []),
    ...labelled('given', filled(inputs(vector))),
    ...differences.slice(0, MAX_SHOWN).flatMap(differenceLines),
    ...more,
    ...(reference
      ? [...roundingLines(reference, differences), ...walks(reference, differences)]
      : []),
  ];
}
