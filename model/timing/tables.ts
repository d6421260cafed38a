// Superscalar classes (UM tables 10-2 to 10-4) and execution times (tables 10-5 to 10-25).
import type { RuleId } from '../../spec/rule-id.js';

export type Class = 'pOEP|sOEP' | 'pOEP-only' | 'pOEP-until-last' | 'pOEP-but-allows-sOEP';

/** The columns of the tables. `(An)` stands for (An)+ and -(An) too, except in the row `indirect`. */
export const COLUMNS = [
  ...(['Rn', '(An)', '(d16,An)', '(d8,An,Xi)', '(bd,An,Xi)', 'abs'] as const),
  ...(['(d16,PC)', '(d8,PC,Xi)', '(bd,PC,Xi)', '#', 'FPn'] as const),
];
export type Column = (typeof COLUMNS)[number];

/** Clocks by column. */
export type Row = readonly (number | undefined)[];
const _ = undefined;

// prettier-ignore
export const ADDRESSING = {
  //            Rn (An) d16  d8  bd  abs  PC  d8  bd   #  FPn
  plain:       [0,  0,   0,  0,  1,  0,   0,  0,  1,  0],
  immediate:   [0,  0,   1,  1,  2,  1],
  secondWord:  [0,  0,   0,  1,  2,  1,   0,  1,  2,  1],
  bitField:    [0,  0,   0,  1,  2,  1],
  pea:         [_,  0,   1,  1,  2,  0,   0,  1,  1],
  float:       [2,  0,   0,  1,  2,  1,   0,  1,  2,  1,  0],
  floatQuick:  [2,  0,   0,  1,  2,  1,   0,  1,  2,  0,  0],
  fint:        [1,  0,   0,  0,  2,  0,   0,  0,  2,  0,  0],
  indirect:    [_,  0],
} satisfies Record<string, Row>;

export interface Entry {
  readonly rule: RuleId;
  readonly class: Class;
  /** Undefined where the manual gives no time. */
  readonly clocks: number | undefined;
  /** What it does with each operand: reads, writes, modifies, takes its address, or nothing. */
  readonly roles: string;
  readonly addressing: Row;
}

const [BOTH, ONLY] = ['pOEP|sOEP', 'pOEP-only'] as const;
const [UNTIL_LAST, ALLOWS] = ['pOEP-until-last', 'pOEP-but-allows-sOEP'] as const;
const { plain, immediate, secondWord, bitField, pea, float, floatQuick, fint, indirect } =
  ADDRESSING;

type Line = readonly [forms: string, Class, clocks: number | undefined, roles: string, Row?];

// prettier-ignore
const TABLES: readonly (readonly [RuleId, ...Line[]])[] = [
  ['timing.time.move',
    ['move, movea', BOTH, 1, 'rw']],
  ['timing.time.move16',
    ['move16', ONLY, 18, 'rw']],
  ['timing.time.standard',
    ['add, adda, and, eor, or, sub, suba', BOTH, 1, 'rm'],
    ['cmp, cmpa', BOTH, 1, 'rr'],
    ['mulu.w, muls.w', ONLY, 2, 'rm'],
    ['mulu.l, muls.l', ONLY, 2, 'rm', secondWord],
    ['divu.w, divs.w', ONLY, 22, 'rm'],
    ['divul, divsl', ONLY, 38, 'rwm', secondWord]],
  ['timing.time.immediate',
    ['addi, andi, eori, ori, subi', BOTH, 1, '-m', immediate],
    ['cmpi', BOTH, 1, '-r', immediate],
    ['addq, subq', BOTH, 1, '-m'],
    ['moveq', BOTH, 1, '-w']],
  ['timing.time.single-operand',
    ['cas', ONLY, 19, 'mrm', secondWord],
    ['tas', ONLY, 17, 'm'],
    ['nbcd, negx', ONLY, 1, 'm'],
    ['neg, not', BOTH, 1, 'm'],
    ['scc', ALLOWS, 1, 'w'],
    ['tst', BOTH, 1, 'r'],
    ['clr', BOTH, 1, 'w']],
  ['timing.time.shift',
    ['asl, asr, lsl, lsr, rol, ror', BOTH, 1, 'rm'],
    ['roxl, roxr', ONLY, 1, 'rm']],
  ['timing.time.bit',
    ['bchg, bclr, bset', ONLY, 1, 'rm'],
    ['btst', ONLY, 1, 'rr'],
    ['bchg #, bclr #, bset #', UNTIL_LAST, 1, '-m', immediate],
    ['btst #', UNTIL_LAST, 1, '-r', immediate]],
  ['timing.time.bit-field',
    ['bfchg, bfclr, bfset', ONLY, 8, 'mrr-', bitField],
    ['bfexts, bfextu', ONLY, 6, 'rrrw', bitField],
    ['bfffo', ONLY, 9, 'rrrw', bitField],
    ['bfins', ONLY, 6, 'mrrr', bitField],
    ['bftst', ONLY, 6, 'rrr-', bitField]],
  ['timing.time.branch',
    ['bcc, bra, bsr, fbcc', ONLY, _, '-'],
    ['dbcc, dbra', ONLY, _, 'm-'],
    ['jmp, jsr', ONLY, 5, 'a']],
  ['timing.time.return',
    ['rtd, rts', ONLY, 7, '-'],
    ['rte', ONLY, 17, ''],
    ['rtr', ONLY, 8, '']],
  ['timing.time.address',
    ['lea', BOTH, 1, 'aw'],
    ['pea', ONLY, 1, 'a', pea],
    ['movem', ONLY, 0, 'rw', secondWord]],
  ['timing.time.multiprecision',
    ['addx, subx, abcd, sbcd', ONLY, 1, 'rm'],
    ['cmpm', UNTIL_LAST, 2, 'rr']],
  ['timing.time.status',
    ['andi to sr, eori to sr, move to sr', ONLY, 12, 'r-'],
    ['ori to sr', ONLY, 5, 'r-'],
    ['move from sr', ONLY, 1, '-w'],
    ['moves', ONLY, 1, 'rw', secondWord]],
  ['timing.time.miscellaneous',
    ['andi to ccr, eori to ccr, ori to ccr', ONLY, 1, 'r-'],
    ['move to ccr', BOTH, 1, 'r-'],
    ['move from ccr, move from usp', ONLY, 1, '-w'],
    ['move to usp', ONLY, 2, 'r-'],
    ['movec to', ONLY, 12, 'r-'],
    ['movec from', ONLY, 11, '-w'],
    ['chk', ONLY, 2, 'rr'],
    ['cinva', ONLY, 17, '-'], ['cinvl', ONLY, 18, '-a'], ['cinvp', ONLY, 274, '-a'],
    ['cpusha', ONLY, 5394, '-'], ['cpushl', ONLY, 26, '-a'], ['cpushp', ONLY, 2838, '-a'],
    ['exg', ONLY, 1, 'mm'],
    ['ext, extb', BOTH, 1, 'm'],
    ['swap', ONLY, 1, 'm'],
    ['link', UNTIL_LAST, 2, 'm-'],
    ['unlk', ONLY, 1, 'm'],
    ['pack, unpk', ONLY, 2, 'rw-'],
    ['plpar, plpaw', ONLY, 15, 'a'],
    ['pflush, pflushn', ONLY, 18, 'a'],
    ['pflusha, pflushan', ONLY, 33, ''],
    ['nop', ONLY, 9, ''], ['reset', ONLY, 520, ''], ['stop', ONLY, 8, '-'], ['lpstop', ONLY, 15, '-'],
    ['trapf', BOTH, 1, '-'],
    ['trapcc, trapv', ONLY, 1, '-'],
    ['trap, illegal', BOTH, _, '-']],
  ['timing.time.fpu',
    ['fabs, fsabs, fdabs, fneg, fsneg, fdneg, fcmp', ALLOWS, 1, 'r-', float],
    ['fmove, fsmove, fdmove, ftst', ALLOWS, 1, 'r-', floatQuick],
    ['fadd, fsadd, fdadd, fmul, fsmul, fdmul, fsglmul', ALLOWS, 3, 'r-', float],
    ['fsub, fssub, fdsub', ALLOWS, 3, 'r-', floatQuick],
    ['fint, fintrz', ALLOWS, 3, 'r-', fint],
    ['fdiv, fsdiv, fddiv, fsgldiv', ALLOWS, 37, 'r-', float],
    ['fsqrt, fssqrt, fdsqrt', ALLOWS, 68, 'r-', float],
    ['fmove out', ALLOWS, 1, '-w', float]],
  ['timing.time.fpu-system',
    ['fmove to', ONLY, 6, 'r-', float],
    ['fmove from', ONLY, 2, '-w', float],
    ['fmovem to', ONLY, 7, 'r-', indirect],
    ['fmovem from', ONLY, 5, '-w', indirect],
    ['fmovem', ONLY, 1, 'rw', float],
    ['fsave', ONLY, 3, 'w', indirect],
    ['frestore', ONLY, 6, 'r', indirect]],
];

export const ENTRIES = new Map<string, Entry>(
  TABLES.flatMap(([rule, ...lines]) =>
    lines.flatMap(([forms, kind, clocks, roles, addressing = plain]) =>
      forms
        .split(', ')
        .map((form) => [form, { rule, class: kind, clocks, roles, addressing }] as const),
    ),
  ),
);

export const UNLISTED: Entry = {
  rule: 'timing.unlisted',
  class: ONLY,
  clocks: undefined,
  roles: '',
  addressing: plain,
};

/** Table 10-16: what a field in five bytes adds. */
export const FIFTH_BYTE: Record<string, number> = { bfchg: 4, bfclr: 4, bfset: 4, bfins: 0 };

/**
 * Tables 10-17 and 10-18. Not predicted: forward taken and not, backward taken and not. Then
 * predicted: rightly as taken, rightly as not taken, and wrongly.
 */
// prettier-ignore
export const BRANCHES: Record<string, Row> = {
  bcc:  [7, 1, 3, 7, 0, 1, 7],
  bra:  [3, _, 3, _, 0],
  bsr:  [3, _, 3, _, 1],
  dbcc: [3, 8, 3, 8, 2, 2, 8],
  dbra: [3, 7, 3, 7, 1, 1, 7],
  fbcc: [8, 2, 8, 2, 2, 2, 8],
  jmp:  [3, _, 3, _, 0],
  jsr:  [3, _, 3, _, 1],
};
