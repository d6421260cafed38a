// A target's known deviations: failures that are understood, and do not fail a run.
import { catalogue, isRule } from '../load/catalogue.js';
import { Problems, quoted, suggestion } from '../load/problems.js';
import { readYaml } from '../load/yaml-file.js';

export interface Deviation {
  readonly rule: string;
  readonly kind: string;
  readonly reason: string;
  /** The name of a vector that shows it. When that no longer does, the pass is unexpected. */
  readonly example?: string;
}

export function loadKnown(file: string): Deviation[] {
  const problems = new Problems();
  const yaml = readYaml(file, 'known', problems);
  const { deviations = [] } = (yaml?.data ?? {}) as { deviations?: Partial<Deviation>[] };
  deviations.forEach(({ rule }, index) => {
    if (rule === undefined || isRule(rule)) return;
    yaml?.complain(
      ['deviations', index, 'rule'],
      `unknown rule ${quoted(rule)}${suggestion(rule, [...catalogue().keys()])}`,
    );
  });
  problems.throwIfAny();
  return deviations as Deviation[];
}

export const knownAs = (
  known: readonly Deviation[],
  { rule, kind }: { rule: string; kind: string },
): Deviation | undefined =>
  known.find((deviation) => deviation.rule === rule && deviation.kind === kind);
