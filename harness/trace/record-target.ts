// Records a trace from a target, step by step.
import { entry, hex } from '../../model/bits.js';
import { CONDITION_BITS } from '../../model/fpu/status.js';
import type { Registers } from '../../model/registers.js';
import type { Reference } from '../compare/reference.js';
import { type End, EXIT, type Start } from '../exec/computer.js';
import { Image, vectorAt } from '../load/memory-map.js';
import { UserError } from '../load/problems.js';
import type { Vector } from '../load/vector.js';
import { type Observation, stoppedShort, type Target } from '../targets/target.js';
import { headerOf, type Step, type TraceLine } from './format.js';
import { stepOf } from './record.js';
import { type Replayed, runSteps, STEPS_AT_ONCE } from './replay.js';
import { changedRegisters, TraceState, writesOf } from './state.js';

const modelStep = (n: number, state: TraceState, probe: Reference): Step =>
  stepOf(
    n,
    state.registers,
    probe.registers,
    probe.record,
    (address) => state.memory.byte(address),
    writesOf(probe),
  );

function endingOf(
  { cpu, record }: Reference,
  state: TraceState,
  { n: steps, exceptions }: Step,
  limit: number,
): End | undefined {
  const { pc } = state.registers;
  if (
    record.cycles.some(
      ({ request }) => request.write && request.address === EXIT && request.size === 4,
    )
  )
    return { end: 'exit', steps, status: state.memory.read(EXIT, 4) };
  if (cpu.state !== 'running') return { end: cpu.state, steps };
  if (vectorAt(pc) !== undefined && (exceptions ?? record.taken.length === 0))
    return { end: 'exception', steps, status: vectorAt(pc) };
  return steps >= limit ? { end: 'limit', steps } : undefined;
}

/** What the target did, with the model's values for what it cannot show. */
function targetStep(
  own: Step,
  before: Registers,
  probe: Reference,
  state: TraceState,
  observation: Observation,
): Step {
  if (
    observation.kind === 'skipped' ||
    (observation.kind === 'observed' && stoppedShort(observation))
  )
    return { ...own, byModel: true };
  if (observation.kind !== 'observed')
    throw new UserError(
      `step ${own.n} at $${hex(own.pc, 8)}: ${observation.kind} of the target: ${observation.detail}`,
    );
  const shown = Object.entries<number | bigint | undefined>(observation.registers).filter(
    ([, value]) => value !== undefined,
  );
  const memory = new Image(state.memory);
  for (const address of new Set([...observation.memory.changes(), ...probe.memory.changes()])) {
    memory.setByte(
      address,
      (observation.hidden.has(address) ? probe : observation).memory.byte(address),
    );
  }
  const exceptions = observation.handler === undefined ? own.exceptions : [observation.handler];
  return {
    ...own,
    set: changedRegisters(before, { ...probe.registers, ...Object.fromEntries(shown) }, own.op),
    writes: writesOf({ memory }),
    exceptions,
  };
}

interface Guess {
  readonly before: Registers;
  readonly step: Step;
  readonly vector: Vector | undefined;
}

/**
 * What the target made of FPSR and FPIAR when it last ran each step. One that treats them its own way does
 * so at nearly every step, without changing the program's course.
 */
type Habits = Map<
  number,
  { readonly kept: number; readonly fpsr: number; readonly fpiar: number | 'kept' }
>;

function guessAhead(
  draft: TraceState,
  first: number,
  count: number,
  limit: number,
  habits: Habits,
): Guess[] {
  const guesses: Guess[] = [];
  for (let ended = false; guesses.length < count && !ended;) {
    const [before, probe] = [draft.registers, draft.probe()];
    const own = modelStep(first + guesses.length, draft, probe);
    const habit = habits.get(own.n);
    const status = habit && {
      fpsr: (before.fpsr & habit.kept) | (habit.fpsr & ~habit.kept),
      fpiar: habit.fpiar === 'kept' ? before.fpiar : habit.fpiar,
    };
    const step = {
      ...own,
      set: changedRegisters(before, { ...probe.registers, ...status }, own.op),
    };
    guesses.push({ before, step, vector: draft.vector('step', probe) });
    draft.apply(step);
    ended = endingOf(probe, draft, step, limit) !== undefined;
  }
  return guesses;
}

function habitsOf(guesses: readonly Guess[], replayed: readonly Replayed[]): Habits {
  return new Map(
    guesses.flatMap(({ before, step }, index) => {
      const { observation, case: own } = entry(replayed, index);
      if (observation.kind !== 'observed' || !own) return [];
      const { fpsr = own.reference.registers.fpsr, fpiar = own.reference.registers.fpiar } =
        observation.registers;
      const conditions = [...own.reference.record.rules].some((rule) =>
        /^fpu\.(fpsr\.condition|cmp|tst)/.test(rule),
      )
        ? CONDITION_BITS
        : 0;
      return [
        [
          step.n,
          {
            fpsr,
            kept: ~(conditions | (before.fpsr ^ fpsr)),
            fpiar: fpiar === before.fpiar ? 'kept' : fpiar,
          },
        ] as const,
      ];
    }),
  );
}

/**
 * The model runs ahead to guess the next states, and the target runs a step from each in one batch.
 * Its results count as far as each led to the state that the next began from.
 */
export async function* recordTarget(
  start: Start,
  limit: number,
  target: Target,
): AsyncGenerator<TraceLine> {
  const state = new TraceState(start);
  let habits: Habits = new Map();
  yield headerOf(start, target.name);
  for (let n = 1, ahead = STEPS_AT_ONCE; ;) {
    const first = n;
    const guesses = guessAhead(new TraceState(start, state), first, ahead, limit, habits);
    const replayed = await runSteps(
      guesses.map(({ vector }) => vector),
      target,
    );
    habits = habitsOf(guesses, replayed);
    for (const [index, { step: guess }] of guesses.entries()) {
      const probe = state.probe();
      const line = targetStep(
        modelStep(n++, state, probe),
        state.registers,
        probe,
        state,
        entry(replayed, index).observation,
      );
      state.apply(line);
      yield line;
      const end = endingOf(probe, state, line, limit);
      if (end) return void (yield end);
      if (JSON.stringify([line.set, line.writes]) !== JSON.stringify([guess.set, guess.writes]))
        break;
    }
    ahead = Math.min(STEPS_AT_ONCE, Math.max(ahead >> 1, 4 * (n - first) + 32));
  }
}
