// Branch prediction, and the time of a branch (UM 5.11, 10.11).
import { entry } from '../bits.js';
import type { Form } from './form.js';
import { BRANCHES } from './tables.js';
import type { Figure } from './time.js';

export interface Branch extends Figure {
  readonly taken: boolean;
  /** Undefined if the branch cache does not hold it. */
  readonly predicted: boolean | undefined;
  readonly forward: boolean;
}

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
  readonly counter: number;
  /** Since the entry was made, latest last. */
  readonly outcomes: readonly boolean[];
}

const isSettled = ({ outcomes }: History): boolean =>
  outcomes.every(Boolean) || (outcomes.length === MEMORY && !outcomes.includes(true));

export class Predictor {
  private readonly histories = new Map<number, History>();

  /** `known` says that the branch cache is in use, and holds the instruction. */
  resolve(form: Form, known: boolean, next: number): Branch | undefined {
    const { address, length } = form.decoded;
    const row = BRANCHES[form.name];
    const target = row && targetOf(form);
    if (!row || target === undefined) return undefined;
    const taken = next !== (address + length) >>> 0 || row[1] === undefined;
    const history = known ? this.histories.get(address) : undefined;
    const [predicted, forward] = [history && history.counter >= 2, target > address];
    this.learn(address, history, taken);
    const column =
      predicted === undefined
        ? (forward ? 0 : 2) + Number(!taken)
        : predicted === taken
          ? 4 + Number(!taken)
          : 6;
    const rule =
      history && !isSettled(history)
        ? 'timing.branch.history'
        : history
          ? 'timing.branch.predicted'
          : 'timing.time.branch';
    return { clocks: Number(row[column]), rule, taken, predicted, forward };
  }

  private learn(address: number, history: History | undefined, taken: boolean): void {
    if (!history && !taken) return void this.histories.delete(address);
    const { counter = 2, outcomes = [] } = history ?? {};
    this.histories.set(address, {
      counter: Math.max(0, Math.min(3, counter + (taken ? 1 : -1))),
      outcomes: [...outcomes, taken].slice(-MEMORY),
    });
  }
}
