// A vector's `expect`.
import { hex, ones } from '../../model/bits.js';
import { PAGE_DESCRIPTOR, put } from '../../model/layouts.js';
import { isFpName } from '../../model/registers.js';
import {
  type CycleSource,
  EXCEPTION_FIELDS,
  type ExpectSource,
  type Masked,
  type Scalar,
  SIZE_NAMES,
  type StateName,
  type VectorSource,
} from '../../vectors/source.js';
import { stateWidth } from './initial.js';
import { type PageTables, requireTables } from './pages.js';
import type { Path } from './problems.js';
import type { Reader } from './reader.js';
import { BadValue, parseBytes, parseCount, parseExtended, parseNumber } from './values.js';
import type { Expectation, Expected, ExpectedCycle } from './vector.js';
import { parseOutputs } from './waves.js';

const UNCHECKED: Expected = { value: 0n, mask: 0n };
export const EXCEPTION_WIDTHS = {
  vector: 8,
  format: 4,
  sr: 16,
  pc: 32,
  address: 32,
  fslw: 32,
  faultPc: 32,
};

function parseExpected(source: Masked, width: number): Expected {
  const parse = (value: Scalar): bigint =>
    width === 80 ? parseExtended(value) : BigInt(parseNumber(value, width));
  if (typeof source !== 'object') return { value: parse(source), mask: ones(width) };
  return {
    value: parse(source.value),
    mask: source.mask === undefined ? ones(width) : parse(source.mask),
  };
}

export function parseMemory(
  source: Record<string, Scalar> = {},
  path: Path,
  read: Reader,
): Expectation['memory'] {
  return Object.entries(source).flatMap(([key, text]) => {
    const address = read([...path, key], undefined, () => parseNumber(key));
    return read([...path, key], [], () => {
      const bytes = parseBytes(text);
      if ((address ?? 0) + bytes.length > 2 ** 32)
        throw new BadValue('the bytes run past 0xFFFFFFFF; split them');
      return address === undefined ? [] : [{ address, bytes }];
    });
  });
}

function parseDescriptors(
  source: ExpectSource,
  tables: PageTables | undefined,
  read: Reader,
): Expectation['descriptors'] {
  return (source.descriptors ?? []).flatMap((entry, index) =>
    read<Expectation['descriptors']>(['expect', 'descriptors', index], [], () => {
      const logical = parseNumber(entry.logical);
      const bits = (pick: (given: boolean | undefined) => boolean): bigint =>
        BigInt(
          put(PAGE_DESCRIPTOR.U, pick(entry.u)) |
            put(PAGE_DESCRIPTOR.M, pick(entry.m)) |
            put(PAGE_DESCRIPTOR.W, pick(entry.w)),
        );
      return [
        {
          address: requireTables(tables).descriptor(logical, entry),
          label: `${entry.level ?? 'page'} descriptor of $${hex(logical)}`,
          value: bits((given) => given === true),
          mask: bits((given) => given !== undefined),
        },
      ];
    }),
  );
}

function parseCycle({
  address,
  size,
  bs,
  tt,
  tm,
  upa,
  data,
  clocks,
  ...rest
}: CycleSource): ExpectedCycle {
  const number = (value: Scalar | undefined, width: number): number | undefined =>
    value === undefined ? undefined : parseNumber(value, width);
  return {
    ...rest,
    ...{
      address: number(address, 32),
      tt: number(tt, 2),
      tm: number(tm, 3),
      upa: number(upa, 2),
      clocks: number(clocks, 32),
    },
    size: size && Number(Object.entries(SIZE_NAMES).find(([, name]) => name === size)?.[0]),
    bs: bs === undefined ? undefined : parseInt(String(bs), 2),
    data:
      data === undefined ? undefined : Buffer.from(parseBytes(data)).toString('hex').toUpperCase(),
  };
}

function parseCycles(
  source: ExpectSource,
  field: 'cycles' | 'fetches',
  read: Reader,
): ExpectedCycle[] | undefined {
  return source[field]?.map((cycle, index) =>
    read(['expect', field, index], {}, () => parseCycle(cycle)),
  );
}

export function parseExpectation(
  vector: VectorSource,
  tables: PageTables | undefined,
  read: Reader,
): Expectation {
  const source = vector.expect ?? {};
  const { memory, exception, taken, state = 'running' } = source;
  const others = [
    'memory',
    'exception',
    'taken',
    'state',
    'descriptors',
    'cycles',
    'fetches',
    'lines',
    'outputs',
  ];
  const names = Object.keys(source).filter((name): name is StateName => !others.includes(name));
  return {
    registers: names.map((name) => [
      name,
      read(['expect', name], UNCHECKED, () =>
        parseExpected(source[name] ?? 0, isFpName(name) ? 80 : stateWidth(name)),
      ),
    ]),
    memory: parseMemory(memory, ['expect', 'memory'], read),
    descriptors: parseDescriptors(source, tables, read),
    cycles: parseCycles(source, 'cycles', read),
    fetches: parseCycles(source, 'fetches', read) ?? [],
    lines: (source.lines ?? []).map((line, index) => ({
      ...line,
      address: read(['expect', 'lines', index, 'address'], 0, () => parseNumber(line.address)),
    })),
    exception:
      exception &&
      EXCEPTION_FIELDS.filter((name) => name in exception).map((name) => [
        name,
        read(['expect', 'exception', name], UNCHECKED, () =>
          parseExpected(exception[name] ?? 0, EXCEPTION_WIDTHS[name]),
        ),
      ]),
    outputs: parseOutputs(vector, read),
    taken: taken?.map((vector, index) =>
      read(['expect', 'taken', index], 0, () => parseCount(vector, 0, 255)),
    ),
    state,
  };
}
