// Records a trace, from the model in one run or from a target step by step.
import { entry, hex } from '../../model/bits.js';
import type { Response } from '../../model/bus/bus.js';
import { PROMPT } from '../../model/bus/controller.js';
import { readRegisters, type Registers } from '../../model/registers.js';
import { step } from '../../model/step.js';
import { factsOf } from '../compare/cycles.js';
import { Recorder } from '../compare/record.js';
import type { Reference } from '../compare/reference.js';
import { Computer, type End, EXIT, type Start } from '../exec/computer.js';
import { isOpen } from '../load/catalogue.js';
import { Image, vectorAt } from '../load/memory-map.js';
import { UserError } from '../load/problems.js';
import type { Vector } from '../load/vector.js';
import { masksOf } from '../protocol/export.js';
import { memoryToJson } from '../protocol/messages.js';
import type { Observation, Target } from '../targets/target.js';
import { headerOf, type Step, type TraceLine } from './format.js';
import { runSteps, STEPS_AT_ONCE } from './replay.js';
import { changedRegisters, TraceState, writesOf } from './state.js';

const NO_READINGS: ReadonlySet<string> = new Set();
/** Rules that are met only through state that a trace does not hold. */
const HIDDEN = ['mmu.atc.stale', 'fpu.state.operand', 'cache.branch.error'] as const;

function stepOf(
  n: number,
  before: Registers,
  after: Partial<Registers>,
  record: Recorder,
  byteAt: (address: number) => number,
  writes: Step['writes'],
): Step {
  const op =
    record.instructions[0]?.addresses.map((address) => hex(byteAt(address), 2)).join('') ?? '';
  const open = masksOf(record);
  return {
    n,
    pc: before.pc,
    op,
    set: changedRegisters(before, after, op),
    writes,
    exceptions: record.taken.length > 0 ? record.taken : undefined,
    open: (open.registers ?? open.memory) ? open : undefined,
    replay:
      HIDDEN.some((rule) => record.rules.has(rule)) || [...record.overall].some(isOpen)
        ? false
        : undefined,
  };
}

/** It answers every transfer, so that the model runs its bus cycles. */
class TracedComputer extends Computer {
  respond(): Response {
    return PROMPT;
  }

  /** As the program sees it. */
  byte(address: number): number {
    const line = this.cpu.caches.data.find(address);
    return line?.dirty ? entry(line.bytes, address % 16) : this.read(address, 1);
  }
}

export function* recordModel(start: Start, limit: number, cycles: boolean): Generator<TraceLine> {
  const computer = new TracedComputer(start);
  const { cpu } = computer;
  const state = new TraceState(start);
  yield headerOf(start, 'model');
  for (let n = 1; ; n++) {
    const record = (cpu.observer = new Recorder(() => readRegisters(cpu), NO_READINGS));
    step(cpu);
    const changed = [...record.touched].filter(
      (address) => computer.byte(address) !== state.memory.byte(address),
    );
    const writes =
      changed.length > 0 ? memoryToJson(changed, (address) => computer.byte(address)) : undefined;
    const line = stepOf(
      n,
      state.registers,
      record.settle(),
      record,
      (address) => state.memory.byte(address),
      writes,
    );
    state.apply(line);
    yield cycles ? { ...line, cycles: record.cycles.map(factsOf) } : line;
    const end = computer.ending(n, limit);
    if (end) return void (yield end);
  }
}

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
    (observation.kind === 'observed' && observation.frameless && observation.handler !== undefined)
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
  yield headerOf(start, target.name);
  for (let n = 1, ahead = STEPS_AT_ONCE; ;) {
    const draft = new TraceState(start, state);
    const guesses: { own: Step; vector: Vector | undefined }[] = [];
    for (let ended = false; guesses.length < ahead && !ended;) {
      const probe = draft.probe();
      const own = modelStep(n + guesses.length, draft, probe);
      guesses.push({ own, vector: draft.vector('step', probe) });
      draft.apply(own);
      ended = endingOf(probe, draft, own, limit) !== undefined;
    }
    const observations = await runSteps(
      guesses.map(({ vector }) => vector),
      target,
    );
    const first = n;
    for (const [index, { own }] of guesses.entries()) {
      const probe = state.probe();
      const line = targetStep(
        own,
        state.registers,
        probe,
        state,
        entry(observations, index).observation,
      );
      state.apply(line);
      yield line;
      const end = endingOf(probe, state, line, limit);
      if (end) return void (yield end);
      n++;
      if (JSON.stringify([line.set, line.writes]) !== JSON.stringify([own.set, own.writes])) break;
    }
    ahead = Math.min(STEPS_AT_ONCE, 4 * (n - first) + 16);
  }
}
