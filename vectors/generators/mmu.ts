// The `mmu` suite: an instruction under random tables and TTRs, with a fault on each page in turn.
import fc from 'fast-check';
import { entry } from '../../model/bits.js';
import { A0, GENERAL_NAMES, SP } from '../../model/cpu.js';
import { disassemble } from '../../model/decode/disassemble.js';
import { INSTRUCTIONS } from '../../model/decode/table.js';
import { FP_NAMES } from '../../model/fpu/state.js';
import { has, put, SR, TTR } from '../../model/layouts.js';
import type { InitialSource, PageSource, Space, VectorSource } from '../source.js';
import { Drawn, type Generator, Simplified } from './generator.js';
import { hexExtended, hexNumber, hexWords } from '../hex.js';
import { decodeWords, instructionDrawer } from './instructions.js';
import { fpValue, type Scene, trial, type Trial } from './mmu-trial.js';
import { runsOf } from './scene.js';

type Style = Omit<PageSource, 'logical' | 'physical' | 'space'>;

export const FAULTS = {
  'invalid page': { invalid: 'page' },
  'invalid pointer': { invalid: 'pointer' },
  'invalid root': { invalid: 'root' },
  'double indirect': { indirect: 'twice' },
  'protected page': { w: true },
  'protected pointer': { pointer: { w: true } },
  'protected root': { root: { w: true } },
  'supervisor page': { s: true },
} satisfies Record<string, Style>;
type FaultKind = keyof typeof FAULTS;

export interface MmuCase extends Scene {
  readonly largePages: boolean;
  /** Whether URP and SRP have a tree each. */
  readonly separate: boolean;
  /** For the pages in order of use. */
  readonly styles: readonly Style[];
  /** ITT0, ITT1, DTT0 and DTT1. */
  readonly ttrs: readonly number[];
  /** `page` counts the pages in order of use. With `repair`, a handler mends it and returns. */
  readonly fault?: { readonly page: number; readonly kind: FaultKind; readonly repair: boolean };
}

/** The first 256 KB, and so their pointer descriptor, are the harness's. */
const LOWEST_PAGE = 0x40000;
const ROOT_SPAN = 1 << 25;
const FRAMES = 0x60000;
const MAX_PAGES = 6;
const CODE_PAGE_END = 0x02346000;
/** Top bytes at which the targets have RAM, so that a TTR can map them. */
const RAM_TOPS = [1, 2, 3, 7];
const TTR_NAMES = ['itt0', 'itt1', 'dtt0', 'dtt1'] as const;
const NO_TTRS = [0, 0, 0, 0];
/**
 * bset #0,(3,a6); move.l #$5020,($4008).w; rte. Putting the default handler back lets a second
 * fault end the case instead of looping.
 */
const REPAIR = '08EE 0000 0003 21FC 0000 5020 4008 4E73';

const pageSizeOf = ({ largePages }: MmuCase): number => (largePages ? 0x2000 : 0x1000);

export function pagesOf(each: MmuCase, addresses: readonly number[]): number[] {
  return [...new Set(addresses.map((address) => address - (address % pageSizeOf(each))))];
}

function initialOf(
  each: MmuCase,
  found: Trial,
  physical: (logical: number) => number,
): InitialSource {
  const { pc, sr, registers, functionCode, ttrs, code } = each;
  const initial: InitialSource = {
    pc: hexNumber(pc),
    sr: hexNumber(sr),
    tc: each.largePages ? '0xC000' : '0x8000',
  };
  registers.forEach(
    (value, register) => value && (initial[GENERAL_NAMES[register] ?? 'a7'] = hexNumber(value)),
  );
  ttrs.forEach((value, index) => value && (initial[entry(TTR_NAMES, index)] = hexNumber(value)));
  if (/moves|plpa/.test(decodeWords(code).instruction.rule))
    initial.sfc = initial.dfc = functionCode;
  const text = disassemble(decodeWords(code));
  FP_NAMES.forEach((name, register) => {
    if (text.includes(name) || /fp\d-fp/.test(text)) initial[name] = hexExtended(fpValue(register));
  });
  // A TTR may leave an address untranslated, so there the data stands twice.
  const transparent = ttrs.some(Boolean)
    ? [...found.data].filter(([address]) => RAM_TOPS.includes(address >>> 24))
    : [];
  const memory = runsOf([
    ...[...found.data].map(([address, byte]) => [physical(address), byte] as const),
    ...transparent,
  ]);
  return Object.keys(memory).length > 0 ? { ...initial, memory } : initial;
}

export function mmuVector(each: MmuCase): Omit<VectorSource, 'name'> | undefined {
  const found = trial(each);
  if (!found) return undefined;
  const { fault, styles, separate, pc, code, sr, registers } = each;
  const size = pageSizeOf(each);
  // The runner's stop needs the final pc mapped, and an exception needs a stack.
  const stack =
    has(SR.S, sr) && entry(registers, SP)
      ? [entry(registers, SP) - 1, entry(registers, SP) - 64]
      : [];
  const used = pagesOf(each, found.accesses);
  const all = pagesOf(each, [...used, found.finalPc, pc + 2 * code.length, ...stack]);
  const target = fault && used[fault.page];
  if (
    all.length > MAX_PAGES + 2 ||
    all.some((page) => page < LOWEST_PAGE) ||
    (fault && target === undefined)
  )
    return undefined;
  if (fault?.repair && !canRepair(each, found)) return undefined;
  if (fault?.kind.endsWith('root') && (target ?? 0) < ROOT_SPAN) return undefined;

  const physical = (logical: number): number =>
    FRAMES + 2 * size * all.indexOf(logical - (logical % size)) + (logical % size);
  const moves = /moves|plpa/.test(decodeWords(code).instruction.rule);
  const space: Space = has(SR.S, sr) ? 'supervisor' : 'user';
  const pages = all.map((logical, index): PageSource => ({
    ...{ logical: hexNumber(logical), physical: hexNumber(physical(logical)) },
    ...styles[index],
    ...(separate && !moves ? { space } : {}),
    ...(fault && logical === target ? FAULTS[fault.kind] : {}),
  }));
  const vector = { code: hexWords(code), pages, initial: initialOf(each, found, physical) };
  if (!fault?.repair) return vector;
  const a6 = {
    descriptor: hexNumber(target ?? 0),
    ...(separate && !moves ? { space } : {}),
  } as const;
  return {
    ...vector,
    steps: 5,
    handlers: { 2: { code: REPAIR } },
    initial: { ...vector.initial, a6 },
  };
}

/** Instructions that can reach memory and leave the machine able to go on. */
const CANDIDATES = INSTRUCTIONS.filter(
  ({ name, rule }) =>
    name !== undefined &&
    !/unimplemented|unsupported|illegal|breakpoint|trap|supervisor\.(?!moves)|pflush/.test(rule),
);

const address = fc
  .tuple(
    fc.oneof(fc.constantFrom(...RAM_TOPS), fc.nat(255)),
    fc.integer({ min: 0x100000, max: 0xefffff }),
  )
  .map(([top, rest]) => top * 2 ** 24 + rest);
const rare = fc.nat(3).map((die) => die === 0);
const style = fc
  .record({
    u: fc.boolean(),
    m: rare,
    g: rare,
    cm: fc.nat(3),
    upa: fc.nat(3),
    indirect: rare,
    pointer: rare,
    root: rare,
  })
  .map(({ pointer, root, ...bits }): Style => {
    // U clear with M set is undefined (UM 4.2.1).
    const all = {
      ...bits,
      u: bits.u || bits.m,
      pointer: pointer && { u: true },
      root: root && { u: true },
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
  });
const ttr = fc
  .record({
    base: fc.constantFrom(...RAM_TOPS),
    mask: fc.constantFrom(0, 0, 2),
    s: fc.nat(3),
    cm: fc.nat(3),
    w: rare,
    off: rare,
  })
  .map(
    ({ base, mask, s, cm, w, off }) =>
      put(TTR.BASE, base) |
      put(TTR.MASK, base & 1 ? mask : 0) |
      put(TTR.E, !off) |
      put(TTR.S, s) |
      put(TTR.CM, cm) |
      put(TTR.W, w),
  );
const exactly = <T>(length: number, item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
  fc.array(item, { minLength: length, maxLength: length });

/** Moves the address register behind the last access, so that this access straddles two pages. */
function straddling(each: MmuCase, overhang: number): MmuCase {
  const last = trial(each)?.accesses.at(-1) ?? 0;
  for (let register = A0; register <= SP; register++) {
    const by = overhang - (last % pageSizeOf(each));
    const moved = {
      ...each,
      registers: each.registers.with(register, (entry(each.registers, register) + by) >>> 0),
    };
    if (each.registers[register] && trial(moved)?.accesses.at(-1) === (last + by) >>> 0)
      return moved;
  }
  return each;
}

const scenes = fc
  .record({
    code: new Drawn(instructionDrawer(CANDIDATES)),
    data: exactly(
      8,
      fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer()).map((value) => value >>> 0),
    ),
    addresses: exactly(8, address),
    user: fc.boolean(),
    ccr: fc.oneof(fc.constant(0), fc.nat(31)),
    functionCode: fc.constantFrom(1, 2, 5, 6),
    memorySeed: fc.integer({ min: 1 }),
    wordsBeforeEdge: fc.oneof(
      fc.integer({ min: 1, max: 5 }),
      fc.constant(0x400),
      fc.constant(0x400),
    ),
    overhang: fc.option(fc.nat(6), { freq: 3 }),
    largePages: rare,
    separate: rare,
    styles: exactly(MAX_PAGES, style),
    ttrs: fc.oneof(
      { weight: 3, arbitrary: fc.constant(NO_TTRS) },
      { weight: 1, arbitrary: exactly(2, ttr).map((data) => [0, 0, ...data]) },
      { weight: 1, arbitrary: exactly(4, ttr) },
    ),
    kind: fc.constantFrom(
      ...(Object.keys(FAULTS) as FaultKind[]),
      'invalid page',
      'invalid page',
      'protected page',
    ),
    repair: fc.boolean(),
  })
  .map(
    ({ data, addresses, user, ccr, wordsBeforeEdge, overhang, kind, repair, ...rest }): MmuCase => {
      const supervisor = !user || decodeWords(rest.code).instruction.privileged;
      const sr = (supervisor ? 0x2700 : 0x0700) | ccr;
      // An ITT must not take the code away from its page.
      const ttrs = rest.ttrs.map((value, index) =>
        index < 2 && [2, 3].includes(value >>> 24) ? 0 : value,
      );
      const fault = {
        page: 0,
        kind,
        repair: repair && kind === 'invalid page' && !ttrs.some(Boolean),
      };
      const each = {
        ...rest,
        ttrs,
        sr,
        fault,
        pc: CODE_PAGE_END - 2 * wordsBeforeEdge,
        registers: [...data, ...addresses],
      };
      const placed = overhang === null ? each : straddling(each, overhang);
      // In supervisor mode A7 is where the frames go, so it moves only if the instruction uses it.
      const plain = { ...placed, registers: placed.registers.with(SP, 0) };
      return supervisor && trial(plain)?.accesses.join() === trial(placed)?.accesses.join()
        ? plain
        : placed;
    },
  );

/** A repairing handler needs A6, and a stack that the fault leaves alone. */
function canRepair(each: MmuCase, found: Trial): boolean {
  const without = trial({ ...each, registers: each.registers.with(SP - 1, 0) });
  return (
    without?.accesses.join() === found.accesses.join() &&
    !(has(SR.S, each.sr) && each.registers[SP]) &&
    without.finalPc === found.finalPc
  );
}

/** The case without a fault, and then with the fault on each page in turn. */
function expand(each: MmuCase): MmuCase[] {
  const found = trial(each);
  const pages = pagesOf(each, found?.accesses ?? []);
  if (!found || !each.fault || pages.length < 2) return [];
  const { kind } = each.fault;
  const repair = each.fault.repair && canRepair(each, found);
  // A fault on the opword is the same for every instruction, so it is mostly left out.
  const faulted = pages
    .map((_, page) => ({ ...each, fault: { page, kind, repair } }))
    .slice(each.memorySeed % 8 === 0 ? 0 : 1);
  // So is a fault on the supervisor stack, which halts the processor and so restarts the target.
  if (has(SR.S, each.sr) && each.registers[SP] && each.memorySeed % 16 !== 0) faulted.length = 0;
  return [{ ...each, fault: undefined }, ...faulted].filter((candidate) => mmuVector(candidate));
}

function simpler(each: MmuCase): MmuCase[] {
  const { registers, styles, ttrs, fault, sr } = each;
  const cleared = (from: number, to: number): Partial<MmuCase> => ({
    registers: registers.map((value, n) => (n >= from && n < to ? 0 : value)),
  });
  const unused = registers.map((value, n) =>
    trial({ ...each, ...cleared(n, n + 1) })?.accesses.join() === trial(each)?.accesses.join()
      ? 0
      : value,
  );
  const plainly = {
    ttrs: NO_TTRS,
    styles: [],
    separate: false,
    largePages: false,
    pc: CODE_PAGE_END - 0x800,
  };
  const changes: Partial<MmuCase>[] = [
    { ...plainly, registers: unused },
    { registers: unused },
    ...Object.entries(plainly).map(([key, value]) => ({ [key]: value })),
    ...[{ fault: undefined }, { memorySeed: 0 }, { sr: sr & ~0x1f }, { sr: sr | SR.S.mask }],
    ...(fault
      ? [
          { fault: { ...fault, repair: false } },
          { fault: { ...fault, kind: 'invalid page' as const } },
        ]
      : []),
    ...registers.map((_, n) => cleared(n, n + 1)),
    ...ttrs.map((_, n) => ({ ttrs: ttrs.with(n, 0) })),
    ...styles.map((_, n) => ({ styles: styles.with(n, {}) })),
  ];
  return changes
    .map((change) => ({ ...each, ...change }))
    .filter((other) => JSON.stringify(other) !== JSON.stringify(each));
}

export const mmuGenerator: Generator<MmuCase> = {
  arbitrary: new Simplified(scenes, simpler),
  expand,
  vectorOf: mmuVector,
};
