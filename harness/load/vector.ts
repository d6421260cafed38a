// A vector with its defaults applied and its memory laid out, ready to run.
import type { Acknowledge } from '../../model/bus/bus.js';
import type { Cpu, Variant } from '../../model/cpu.js';
import type { Registers } from '../../model/registers.js';
import type { RuleId } from '../../spec/rule-id.js';
import type { EXCEPTION_FIELDS, StateName, VectorSource } from '../../vectors/source.js';
import type { Image } from './memory-map.js';

export interface Origin {
  readonly file: string;
  readonly line: number;
}

export interface Range {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
}

export const within = (ranges: readonly Range[], address: number): boolean =>
  ranges.some(({ start, end }) => address >= start && address < end);

export interface Event {
  readonly after: number;
  readonly level?: number;
  readonly acknowledge: Acknowledge;
  readonly hold: boolean;
  readonly reset: boolean;
  readonly mdis?: boolean;
}

export interface Expected {
  readonly value: bigint;
  readonly mask: bigint;
}

export interface Expectation {
  readonly registers: readonly [StateName, Expected][];
  readonly memory: readonly { address: number; bytes: Uint8Array }[];
  readonly descriptors: readonly (Expected & { address: number; label: string })[];
  readonly exception?: readonly [(typeof EXCEPTION_FIELDS)[number], Expected][];
  readonly taken?: readonly number[];
  readonly state: Cpu['state'];
}

export interface Vector {
  readonly name: string;
  /** Undefined for a generated case. */
  readonly origin?: Origin;
  readonly source: VectorSource;
  readonly rules: readonly RuleId[];
  readonly variant: Variant;
  readonly steps: number;
  readonly registers: Registers;
  readonly memory: Image;
  /** The logical and physical address just past `code`. */
  readonly codeEnd: { readonly logical: number; readonly physical: number };
  readonly events: readonly Event[];
  readonly busErrors: readonly Range[];
  /** Undefined for a generated case, whose expectation is the model's. */
  readonly expect?: Expectation;
}
