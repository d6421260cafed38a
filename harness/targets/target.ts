// The one interface behind which every emulator stands.
import type { Variant } from '../../model/cpu.js';
import type { PortName } from '../../model/ports.js';
import { REGISTER_NAMES, type RegisterName } from '../../model/registers.js';
import type { TimingMode } from '../../model/timing/timer.js';
import type { Final, Reference } from '../compare/reference.js';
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
  /** The target reported an exception without taking it. */
  readonly frameless?: boolean;
  /** It ran to a stop that was planted for it, instead of counting steps. */
  readonly stops?: boolean;
  /** Its RAM, if it has not RAM everywhere as the model does. */
  readonly ram?: readonly Range[];
}

export interface Casualty {
  readonly kind: 'crash' | 'timeout';
  readonly detail: string;
}

export type Observation =
  Observed | Casualty | { readonly kind: 'skipped'; readonly reason: string };

/** What a target can do beyond running instructions in RAM. */
export interface Capabilities {
  readonly cpus: readonly Variant[];
  /** Those that it can load and show. */
  readonly registers: readonly RegisterName[];
  /** It takes exceptions, instead of only reporting them. */
  readonly frames: boolean;
  /** Where a vector can have a bus error. */
  readonly busErrors: 'anywhere' | readonly Range[];
  /** Any script in `bus`, and `modes`. */
  readonly termination: boolean;
  readonly busTrace: boolean;
  readonly caches: boolean;
  /** Interrupts, reset, MDIS, CDIS and other bus masters. */
  readonly events: boolean;
  /** The commands of the debug pipe, among its events. */
  readonly debug: boolean;
  readonly timing: readonly TimingMode[];
  readonly ports: readonly PortName[];
}

/** A target that stops at an exception may be anywhere within the instruction, so only the vector counts. */
export const stoppedShort = ({ frameless, handler }: Observed): boolean =>
  frameless === true && handler !== undefined;

/** A bare 68060 in RAM. */
export const NO_CAPABILITIES: Capabilities = {
  cpus: ['68060'],
  registers: REGISTER_NAMES,
  frames: true,
  busErrors: [],
  termination: false,
  busTrace: false,
  caches: false,
  events: false,
  debug: false,
  timing: [],
  ports: [],
};

export interface Target {
  readonly name: string;
  readonly version: string;
  readonly capabilities: Capabilities;
  /** One observation for each case, in order. Throws `UserError` if the target will not start. */
  run(cases: readonly Case[]): Promise<Observation[]>;
  /** Ends its processes and removes its files. */
  close?(): void;
}

export interface TargetOptions {
  /** Seconds of silence after which a case has hung. */
  readonly timeout: number;
}
