// A case of the `mmu` suite, and the faults that it can meet.
import type { PageSource } from '../source.js';
import type { Scene } from './mmu-trial.js';

export type Style = Omit<PageSource, 'logical' | 'physical' | 'space'>;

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
export type FaultKind = keyof typeof FAULTS;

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

export const MAX_PAGES = 6;
export const CODE_PAGE_END = 0x02346000;
/** Top bytes at which the targets have RAM, so that a TTR can map them. */
export const RAM_TOPS = [1, 2, 3, 7];
export const NO_TTRS = [0, 0, 0, 0];

export const pageSizeOf = ({ largePages }: MmuCase): number => (largePages ? 0x2000 : 0x1000);
