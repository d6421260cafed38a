import type { Final, Reference } from '../compare/reference.js';
import type { Vector } from '../load/vector.js';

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

export interface Target {
  readonly name: string;
  readonly version: string;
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
