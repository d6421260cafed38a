// The bit fields of every register and descriptor, as the manual's figures name them.

export interface Field {
  readonly shift: number;
  readonly width: number;
  readonly mask: number;
  /** What each value means, where the manual names them. */
  readonly meanings?: readonly string[];
}
export type Layout = Readonly<Record<string, Field>>;
type Bits = number | readonly [high: number, low: number, meanings?: readonly string[]];

export function field(bits: Bits): Field {
  const [high, shift, meanings] = typeof bits === 'number' ? [bits, bits] : bits;
  const width = high - shift + 1;
  return { shift, width, mask: ((0xffffffff >>> (32 - width)) << shift) >>> 0, meanings };
}

function layout<Name extends string>(fields: Record<Name, Bits>): Record<Name, Field> {
  const entries = Object.entries<Bits>(fields).map(([name, bits]) => [name, field(bits)]);
  return Object.fromEntries(entries) as Record<Name, Field>;
}

export const get = (from: Field, value: number): number => (value & from.mask) >>> from.shift;
export const has = (flag: Field, value: number): boolean => (value & flag.mask) !== 0;
export const put = (into: Field, value: number | boolean): number =>
  ((Number(value) << into.shift) & into.mask) >>> 0;
export const definedBits = (of: Layout): number =>
  Object.values(of).reduce((all, { mask }) => all | mask, 0) >>> 0;

export const CACHE_MODE = { writethrough: 0, copyback: 1, precise: 2, imprecise: 3 } as const;
const CACHE_MODES = ['writethrough', 'copyback', 'inhibited, precise', 'inhibited, imprecise'];

/** Figure 3-4 */
export const CCR = layout({ X: 4, N: 3, Z: 2, V: 1, C: 0 });
export const SR = { ...layout({ T: 15, S: 13, M: 12, I: [10, 8] }), ...CCR };

/** Figure 3-5 */
export const PCR = layout({ ID: [31, 16], REVISION: [15, 8], EDEBUG: 7, DFP: 1, ESS: 0 });

/** Figure 4-4 */
export const TC = layout({
  E: 15,
  P: [14, 14, ['4 KB pages', '8 KB pages']],
  NAD: 13,
  NAI: 12,
  FOTC: 11,
  FITC: 10,
  DCO: [9, 8, CACHE_MODES],
  DUO: [7, 6],
  DWO: 5,
  DCI: [4, 3, CACHE_MODES],
  DUI: [2, 1],
});

/** Figure 4-5 */
export const TTR = layout({
  BASE: [31, 24],
  MASK: [23, 16],
  E: 15,
  S: [14, 13, ['user only', 'supervisor only', 'either mode', 'either mode']],
  UPA: [9, 8],
  CM: [6, 5, CACHE_MODES],
  W: 2,
});

/** Figure 4-10 */
export const TABLE_DESCRIPTOR = layout({
  ADDRESS: [31, 9],
  U: 3,
  W: 2,
  UDT: [1, 0, ['invalid', 'invalid', 'resident', 'resident']],
});

/** Figure 4-11 */
export const PAGE_DESCRIPTOR = layout({
  ADDRESS: [31, 12],
  UR: 11,
  G: 10,
  UPA: [9, 8],
  S: 7,
  CM: [6, 5, CACHE_MODES],
  M: 4,
  U: 3,
  W: 2,
  PDT: [1, 0, ['invalid', 'resident', 'indirect', 'resident']],
});

/** Figure 5-5 */
export const CACR = layout({
  EDC: 31,
  NAD: 30,
  ESB: 29,
  DPI: 28,
  FOC: 27,
  EBC: 23,
  CABC: 22,
  CUBC: 21,
  EIC: 15,
  NAI: 14,
  FIC: 13,
});

/** Figures 6-3 and 6-6: the same byte enables exceptions in FPCR and reports them in FPSR. */
export const EXC = layout({
  BSUN: 15,
  SNAN: 14,
  OPERR: 13,
  OVFL: 12,
  UNFL: 11,
  DZ: 10,
  INEX2: 9,
  INEX1: 8,
});

/** Figure 6-3 */
export const FPCR = {
  ...EXC,
  ...layout({
    PREC: [7, 6, ['extended', 'single', 'double', 'undefined']],
    RND: [5, 4, ['to nearest', 'toward zero', 'toward minus infinity', 'toward plus infinity']],
  }),
};

/** Figures 6-4 to 6-7 */
export const FPCC = layout({ N: 27, Z: 26, I: 25, NAN: 24 });
export const AEXC = layout({ AIOP: 7, AOVFL: 6, AUNFL: 5, ADZ: 4, AINEX: 3 });
export const FPSR = { ...FPCC, ...layout({ QUOTIENT: [23, 16] }), ...EXC, ...AEXC };

/** Figure 6-11 */
export const FSAVE_STATUS = layout({
  FORMAT: [15, 8],
  V: [2, 0, ['BSUN', 'INEX', 'DZ', 'UNFL', 'OPERR', 'OVFL', 'SNAN', 'UNSUP']],
});

/** Figure 7-5 */
export const BUSCR = layout({ L: 31, SL: 30, LE: 29, SLE: 28 });

/** Figure 8-2 */
export const FORMAT_WORD = layout({ FORMAT: [15, 12], VECTOR: [11, 2] });

/** Figure 8-6, with SIZE as Motorola's software package encodes it. */
export const FSLW = layout({
  MA: 27,
  LK: 25,
  RW: [24, 23, ['reserved', 'write', 'read', 'read-modify-write']],
  SIZE: [22, 21, ['long', 'byte', 'word', 'double or line']],
  TT: [20, 19, ['normal', 'MOVE16', 'alternate space', 'acknowledge']],
  TM: [
    18,
    16,
    [
      ...['push', 'user data', 'user code', 'data search'],
      ...['code search', 'supervisor data', 'supervisor code', 'reserved'],
    ],
  ],
  IO: 15,
  PBE: 14,
  SBE: 13,
  PTA: 12,
  PTB: 11,
  IL: 10,
  PF: 9,
  SP: 8,
  WP: 7,
  TWE: 6,
  RE: 5,
  WE: 4,
  TTR: 3,
  BPE: 2,
  SEE: 0,
});
