// Branch prediction, and the time of a branch (UM 5.11, 10.11).
import type { RuleId } from '../../spec/rule-id.js';
import { entry } from '../bits.js';
import type { Form } from './form.js';
import { BRANCHES, type Row } from './tables.js';
import type { Figure } from './time.js';

interface Outcome {
  readonly taken: boolean;
  /** Undefined if the branch cache does not hold it. */
  readonly predicted: boolean | undefined;
  readonly forward: boolean;
}

export type Branch = Outcome & Figure;

/** No five-state predictor remembers more outcomes than these. */
const MEMORY = 4;

/** JMP and JSR are predicted only where the instruction itself holds the target. */
function targetOf({ decoded: { operands } }: Form): number | undefined {
  const operand = entry(operands, operands.length - 1);
  if (operand.mode === 'constant') return operand.value;
  if (operand.mode !== 'computed') return undefined;
  if (operand.absolute) return operand.displacement >>> 0;
  return operand.rule === 'ea.pc-relative' ? (operand.pc + operand.displacement) >>> 0 : undefined;
}

/** The manual does not describe its five states. These are no entry, and a counter of 0 to 3. */
interface History {
  /** Undefined until the branch is taken. */
  readonly counter: number | undefined;
  /** Latest last. */
  readonly outcomes: readonly boolean[];
}

const NO_HISTORY: History = { counter: undefined, outcomes: [] };

function extended({ counter, outcomes }: History, taken: boolean): History {
  const step = (from: number): number => Math.max(0, Math.min(3, from + (taken ? 1 : -1)));
  return {
    counter: counter === undefined && !taken ? undefined : step(counter ?? 2),
    outcomes: [...outcomes, taken].slice(-MEMORY),
  };
}

/** In the order of `BRANCHES`. */
function clocksOf(row: Row, { taken, predicted, forward }: Outcome): number {
  if (predicted === undefined) return Number(row[(forward ? 0 : 2) + Number(!taken)]);
  return Number(row[predicted === taken ? 4 + Number(!taken) : 6]);
}

function ruleOf(row: Row, outcome: Outcome, { counter, outcomes }: History): RuleId {
  if (outcomes.length === 0) return 'timing.time.branch';
  if (counter === undefined) {
    // The chip may have entered it as not taken, which matters only if that changes its time.
    const same = clocksOf(row, outcome) === clocksOf(row, { ...outcome, predicted: false });
    return same ? 'timing.time.branch' : 'timing.branch.history';
  }
  const steady = outcomes.every(Boolean) || (outcomes.length === MEMORY && !outcomes.some(Boolean));
  return steady ? 'timing.branch.predicted' : 'timing.branch.history';
}

export class Predictor {
  private readonly histories = new Map<number, History>();

  /** `enabled` says that the branch cache is in use, and `known` that it holds the instruction. */
  resolve(form: Form, next: number, enabled: boolean, known: boolean): Branch | undefined {
    const { address, length } = form.decoded;
    const row = BRANCHES[form.name];
    const target = row && targetOf(form);
    if (!row || target === undefined) return undefined;
    const [following, conditional] = [(address + length) >>> 0, row[1] !== undefined];
    const history = enabled ? this.recall(address, known) : NO_HISTORY;
    const outcome = {
      taken: next !== following || !conditional,
      predicted: history.counter === undefined ? undefined : history.counter >= 2,
      forward: target > address,
    };
    if (enabled) this.histories.set(address, extended(history, outcome.taken));
    // A branch to the next instruction leaves no sign of its outcome, and no entry.
    const hidden = target === following && (conditional || enabled);
    const rule = hidden ? 'timing.unlisted' : ruleOf(row, outcome, history);
    return { ...outcome, clocks: clocksOf(row, outcome), rule };
  }

  /** A counter whose entry has left the branch cache is forgotten. */
  private recall(address: number, known: boolean): History {
    const history = this.histories.get(address) ?? NO_HISTORY;
    return known || history.counter === undefined ? history : NO_HISTORY;
  }
}
