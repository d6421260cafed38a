// What the harness must know of a machine that runs the runner.
import { LENT } from '../load/memory-map.js';
import type { Range } from '../load/vector.js';
import type { Command } from '../targets/system.js';

/** What the runner may use, in the order of the bits of its FEATURES. */
export const FEATURES = ['pcr', 'buscr', 'ttr', 'fsave', 'pflush', 'cpush'] as const;
export type Feature = (typeof FEATURES)[number];

export interface Launch {
  /** Written to the folder in which the command runs. */
  readonly files: Readonly<Record<string, Uint8Array>>;
  readonly command: Command;
  readonly input: string;
  /** Where the runner's lines appear. */
  readonly output: 'stdout' | 'stderr';
}

export interface Machine {
  /** Zeroed RAM that vectors may use. The runner needs 0x1000-0x6FFF and 0x04000000-0x06FFFFFF too. */
  readonly ram: readonly Range[];
  readonly busErrors: readonly Range[];
  /** The lowest address that is zeroed RAM. */
  readonly watchFrom: number;
  readonly features: readonly Feature[];
  /** Its FPU cannot hold the default NaN, so a register that should keep that one shows nothing. */
  readonly altersDefaultNan?: boolean;
  /** The levels at which it interrupts of its own accord, with autovectors. */
  readonly interruptLevels: readonly number[];
  /** Opwords that the emulator gives a meaning of its own. */
  readonly reservedOpwords: readonly number[];
  /** What the emulator prints when the processor halts. */
  readonly halted: RegExp;
  launch(batch: Uint8Array, folder: string): Launch;
}

export const COMMON_RAM: readonly Range[] = [
  { start: LENT, end: 0x00800000 },
  { start: 0x01000000, end: 0x04000000 },
  { start: 0x07000000, end: 0x08000000 },
];
