// Runs vectors on the model and on a target, and gives each its outcome.
import { entry } from '../../model/bits.js';
import { isOpen, ruleOf } from '../load/catalogue.js';
import type { CycleFacts, Vector } from '../load/vector.js';
import type { Case, Observation, Target } from '../targets/target.js';
import { adapt } from './adapt.js';
import { refine, subjectOf } from './blame.js';
import { asFirstReading, differing, type Nearest, whyOpen } from './closest.js';
import type { Difference } from './difference.js';
import { unmet } from './expectation.js';
import { covers, type Deviation } from './known.js';
import { modelled } from './readings.js';
import type { Reference } from './reference.js';
import { unsound } from './soundness.js';
import { unobservedIn } from './state.js';

export const OUTCOMES = [
  'pass',
  'fail',
  'warning',
  'known',
  'unexpected pass',
  'skipped',
  'crash',
  'timeout',
] as const;
export type Outcome = (typeof OUTCOMES)[number];
export type Severity = 'fail' | 'warning' | 'known' | 'crash' | 'timeout';

export interface Policy {
  /** A difference under a `silicon` rule fails, instead of warning. */
  readonly strict?: boolean;
  readonly known?: readonly Deviation[];
  /** Compare the clocks of vectors with `timing`, instead of skipping those. */
  readonly timing?: boolean;
  /** Warn wherever a target does not take the first reading of an `open` rule. */
  readonly open?: boolean;
}

export interface Rated extends Difference {
  readonly severity: Severity;
  /** The reason that a known deviation gives. */
  readonly reason?: string;
}

export interface Result {
  readonly vector: Vector;
  readonly outcome: Outcome;
  /** Why it was skipped, or was expected to fail. */
  readonly reason?: string;
  /** The run of the model, under the readings closest to the target's. */
  readonly reference?: Reference;
  readonly differences: readonly Rated[];
  /** The target's bus cycles, if it traces them. */
  readonly cycles?: readonly CycleFacts[];
  /** The registers that the target could not show. */
  readonly unobserved: readonly string[];
}

function rate(difference: Difference, reference: Reference, { strict, known = [] }: Policy): Rated {
  const { rule, kind } = difference;
  const deviation = known.find((each) => covers(each, difference, reference));
  if (deviation) return { ...difference, severity: 'known', reason: deviation.reason };
  if (kind === 'crash' || kind === 'timeout') return { ...difference, severity: kind };
  return {
    ...difference,
    severity: isOpen(rule) || (ruleOf(rule).evidence === 'silicon' && !strict) ? 'warning' : 'fail',
  };
}

const WORST_FIRST = ['crash', 'timeout', 'fail', 'known', 'warning'] as const;

const skipped = (vector: Vector, reason: string): Result => ({
  vector,
  outcome: 'skipped',
  reason,
  differences: [],
  unobserved: [],
});

export function verdict(
  { vector, reference: first }: Case,
  observation: Observation,
  policy: Policy,
): Result {
  if (observation.kind === 'skipped') return skipped(vector, observation.reason);
  const nearest: Nearest =
    observation.kind === 'observed'
      ? (policy.open ? asFirstReading : differing)(vector, first, observation)
      : [
          first,
          [
            refine(vector, first, {
              rule: subjectOf(vector, first),
              kind: observation.kind,
              what: observation.detail,
            }),
          ],
        ];
  if (typeof nearest === 'string') return skipped(vector, nearest);
  const [reference, found] = nearest;
  const differences = found.map((each) => rate(each, reference, policy));
  const unobserved =
    observation.kind === 'observed' && !vector.port ? unobservedIn(observation) : [];
  const worst = WORST_FIRST.find((severity) =>
    differences.some((each) => each.severity === severity),
  );
  const mended = policy.known?.find(
    (entry) =>
      entry.example === vector.name && !differences.some((each) => covers(entry, each, reference)),
  );
  if (mended && (worst === undefined || worst === 'known' || worst === 'warning')) {
    const reason = `no longer deviates from ${mended.rule}; remove that entry`;
    return { vector, outcome: 'unexpected pass', reason, reference, differences, unobserved };
  }
  const cycles = observation.kind === 'observed' && worst ? observation.cycles : undefined;
  return { vector, outcome: worst ?? 'pass', reference, differences, unobserved, cycles };
}

/** A result already, or a case for the target. Without a target, meeting `expect` is the pass. */
export function prepare(
  vector: Vector,
  target: Target | undefined,
  policy: Policy = {},
): Result | Case {
  const reference = modelled(vector);
  if (typeof reference === 'string') return skipped(vector, reference);
  const rule = vector.rules[0] ?? reference.record.fallback;
  const faults = [
    ...(vector.expect ? unmet(vector, vector.expect, reference) : []),
    ...(target ? [] : unsound(vector, reference)),
  ];
  const differences = faults.map((what) => ({
    rule,
    kind: 'expect',
    what,
    severity: 'fail' as const,
  }));
  if (differences.length > 0 || !target) {
    return {
      vector,
      outcome: differences.length > 0 ? 'fail' : 'pass',
      reference,
      differences,
      unobserved: [],
    };
  }
  if (vector.timing && !policy.timing)
    return skipped(vector, 'timing is compared only with --timing');
  const open = policy.open ? undefined : whyOpen(reference);
  if (open) return skipped(vector, open);
  const adapted = adapt({ vector, reference }, target.capabilities);
  return typeof adapted === 'string' ? skipped(vector, `needs ${adapted}`) : adapted;
}

export async function judge(
  vectors: readonly Vector[],
  target: Target | undefined,
  policy: Policy,
): Promise<Result[]> {
  const prepared = vectors.map((vector) => prepare(vector, target, policy));
  const cases = prepared.filter((each): each is Case => !('outcome' in each));
  const observations = (cases.length > 0 ? await target?.run(cases) : []) ?? [];
  let next = 0;
  return prepared.map((each) =>
    'outcome' in each ? each : verdict(each, entry(observations, next++), policy),
  );
}
