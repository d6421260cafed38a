// A target's known deviations: failures that are understood, and do not fail a run.
import { Document } from 'yaml';
import type { Decoded } from '../../model/decode/instruction.js';
import { catalogue, isRule } from '../load/catalogue.js';
import { Problems, quoted, suggestion } from '../load/problems.js';
import { readYaml } from '../load/yaml-file.js';
import type { Report } from '../report/report.js';
import { plain } from '../report/values.js';
import type { Difference } from './difference.js';
import type { Reference } from './reference.js';

export interface Deviation {
  readonly rule: string;
  readonly kind: string | readonly string[];
  /** If given, it covers only cases with one of these mnemonics, or sizes such as `.p`. */
  readonly instructions?: readonly string[];
  readonly reason: string;
  /** The passage of the manuals that it departs from. */
  readonly source?: string;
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

/** A first file of known deviations, whose reasons are only what was seen. */
export function knownFile({ target, version, findings, results }: Report): string {
  const isUnique = (name: string): boolean =>
    results.filter((row) => row.name === name).length === 1;
  const deviations = findings.map(({ rule, kind, reason, source, example }) => ({
    rule,
    kind,
    reason:
      reason ?? `Seen in ${example.disassembly.at(-1)?.split('  ;')[0]}: ${example.differences[0]}`,
    source,
    example: isUnique(example.name) ? example.name : undefined,
  }));
  const document = new Document({ format: 1, deviations });
  document.commentBefore = ` Where ${plain(`${target} (${version})`)} departs from the model. Replace each reason with its cause.`;
  return document.toString({ lineWidth: 100 });
}

/** Its mnemonic, and its size if it has one. */
export function namesOf({ instruction: { name = '' } }: Decoded): string[] {
  const [mnemonic = '', size] = name.split('.');
  return size ? [mnemonic, `.${size}`] : [mnemonic];
}

export function covers(
  { rule, kind, instructions }: Deviation,
  difference: Difference,
  { record }: Reference,
): boolean {
  if (rule !== difference.rule || ![kind].flat().includes(difference.kind)) return false;
  return (
    !instructions ||
    record.instructions.flatMap(namesOf).some((name) => instructions.includes(name))
  );
}
