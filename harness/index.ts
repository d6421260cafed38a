// The package's API: see harness/docs/api.md.
import { judge, type Policy, type Result } from './compare/judge.js';
import { choicesFor } from '../vectors/generators/fpu.js';
import { generateVectors } from './fuzz/batch.js';
import type { SuiteName } from './fuzz/suites.js';
import { loadSuite } from './load/files.js';
import type { Profile, Vector } from './load/vector.js';
import { coreTarget } from './protocol/core-target.js';
import type { Core } from './protocol/messages.js';
import { Tally } from './report/tally.js';
import { findingText } from './report/terminal.js';
import { DEFAULT_OPTIONS, withTarget } from './targets/registry.js';

export type { Bus } from '../model/bus/bus.js';
export { Cpu } from '../model/cpu.js';
export { readRegisters, type Registers, writeRegisters } from '../model/registers.js';
export { step } from '../model/step.js';
export type { Outcome, Policy, Result } from './compare/judge.js';
export { loadKnown } from './compare/known.js';
export type { SuiteName } from './fuzz/suites.js';
export { UserError } from './load/problems.js';
export type { Vector } from './load/vector.js';
export type { Core, Ending, Setup } from './protocol/messages.js';
export { modelCore } from './protocol/model-core.js';

/** The vectors of some files and folders, or else the shipped ones. Throws `UserError` with every fault. */
export const loadVectors = (...paths: string[]): Vector[] => [...loadSuite(paths)];

/** The cases that `m060 fuzz` draws for a seed. */
export function generate(
  suite: SuiteName,
  { seed, cases, profile = 'chip' }: { seed: number; cases: number; profile?: Profile },
): Vector[] {
  return [...generateVectors({ suite, seed, profile, choices: choicesFor(profile) }, cases)];
}

/** Runs vectors on a core in this process, or on a target by its name, and on the model. */
export function compare(
  vectors: readonly Vector[],
  target: Core | string,
  policy: Policy = {},
): Promise<Result[]> {
  if (typeof target !== 'string') return judge(vectors, coreTarget(target), policy);
  return withTarget(target, DEFAULT_OPTIONS, (opened) => judge(vectors, opened, policy));
}

/** The findings of some results, as `m060 run` prints them; empty if there are none. */
export function explain(results: readonly Result[]): string {
  const tally = new Tally({ target: '', version: '', profile: 'chip', generated: false, run: '' });
  results.forEach((result, index) => tally.add(result, index));
  return tally.report().findings.flatMap(findingText).join('\n');
}
