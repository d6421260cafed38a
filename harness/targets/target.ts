import type { Final, Reference } from '../compare/reference.js';
import type { Variant } from '../../model/cpu.js';
import type { Range, Vector } from '../load/vector.js';

/** A vector, with the model's run of it. A target may use that to prepare, never to answer. */
export interface Case {
  readonly vector: Vector;
  readonly reference: Reference;
}

export interface Observed extends Final {
  readonly kind: 'observed';
  /** Addresses whose final contents the target cannot show. */
  readonly hidden: ReadonlySet<number>;
}

export type Observation =
  | Observed
  | { readonly kind: 'skipped'; readonly reason: string }
  | { readonly kind: 'crash' | 'timeout'; readonly detail: string };

/** What a target can do beyond running instructions in RAM. */
export interface Capabilities {
  readonly cpus: readonly Variant[];
  /** Where a vector can have a bus error. */
  readonly busErrors: 'anywhere' | readonly Range[];
  /** Any script in `bus`, and `modes`. */
  readonly termination: boolean;
  readonly busTrace: boolean;
  readonly caches: boolean;
  /** Interrupts, reset, MDIS, CDIS and other bus masters. */
  readonly events: boolean;
}

export const NO_CAPABILITIES: Capabilities = {
  cpus: ['68060'],
  busErrors: [],
  termination: false,
  busTrace: false,
  caches: false,
  events: false,
};

export interface Target {
  readonly name: string;
  readonly version: string;
  readonly capabilities: Capabilities;
  /** One observation for each case, in order. Throws `UserError` if the target will not start. */
  run(cases: readonly Case[]): Promise<Observation[]>;
}

export interface TargetOptions {
  /** Seconds of silence after which a case has hung. */
  readonly timeout: number;
}

export interface TargetKind {
  readonly name: string;
  readonly summary: string;
  /** The program that it needs on the PATH, and the Debian package that has it. */
  readonly needs?: { readonly program: string; readonly debianPackage: string };
  open(options: TargetOptions): Target;
}
