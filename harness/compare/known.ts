// A target's known deviations: failures that are understood, and do not fail a run.
import type { Decoded } from '../../model/decode/instruction.js';
import { catalogue, isRule } from '../load/catalogue.js';
import { Problems, quoted, suggestion } from '../load/problems.js';
import { readYaml } from '../load/yaml-file.js';
import type { Difference } from './difference.js';
import type { Reference } from './reference.js';

export interface Deviation {
  readonly rule: string;
  readonly kind: string | readonly string[];
  /** If given, it covers only cases with one of these mnemonics. */
  readonly instructions?: readonly string[];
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

export const mnemonicOf = ({ instruction }: Decoded): string | undefined =>
  instruction.name?.split('.')[0];

export function covers(
  { rule, kind, instructions }: Deviation,
  difference: Difference,
  { record }: Reference,
): boolean {
  if (rule !== difference.rule || ![kind].flat().includes(difference.kind)) return false;
  return (
    !instructions ||
    record.instructions.some((each) => instructions.includes(mnemonicOf(each) ?? ''))
  );
}
