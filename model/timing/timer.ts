// Times the executed instruction stream by the figures of UM 10, under the assumptions of 10.2.
import type { RuleId } from '../../spec/rule-id.js';
import { synchronizes } from '../bus/write-errors.js';
import { isPredicting } from '../cache/branch.js';
import type { Cpu } from '../cpu.js';
import { isOverridden } from '../debug/overrides.js';
import type { DebugPipe } from '../debug/pipe.js';
import { Vector } from '../exceptions/exception.js';
import { has, PCR } from '../layouts.js';
import { type Branch, Predictor } from './branches.js';
import { Changes } from './change-use.js';
import { type Candidate, classOf, dispatch } from './dispatch.js';
import { type Execution, watch } from './execution.js';
import { type Form, formOf, isFloat } from './form.js';
import { isOperand, misalignments, type Miss, misses } from './memory.js';
import { resourcesOf } from './resources.js';
import { ENTRIES } from './tables.js';
import { exceptionTime, type Figure, instructionTime, RESET_TIME } from './time.js';

/** Whether every access is taken to hit, or the model's own misses are charged. */
export const TIMING_MODES = ['hits', 'misses'] as const;
export type TimingMode = (typeof TIMING_MODES)[number];

export interface Placing {
  readonly pipe: 'pOEP' | 'sOEP' | 'folded';
  /** What kept it from the sOEP: `test1` to `test6`, `off`, or `none`. */
  readonly why: string;
  readonly rule: RuleId;
}

/** An instruction, or an exception between two. */
export interface Timed {
  readonly execution: Execution;
  readonly form?: Form;
  readonly branch?: Branch;
  readonly placing: Placing;
  /** By itself, with its misalignment and every miss but its fetch's. */
  readonly time: Figure;
  /** The wait for earlier instructions. */
  readonly stall: Figure;
  /** What it adds to the run. */
  readonly clocks: Figure;
}

const ALONE: Placing = { pipe: 'pOEP', why: 'none', rule: 'timing.dispatch.pair' };
const NO_STALL: Figure = { clocks: 0, rule: 'timing.stall.change-use' };

const isOpen = ({ rule }: Figure): boolean =>
  /unlisted|unsettled|history|fetch|trace|held/.test(rule);
const isFetch = ({ rule }: Figure): boolean => rule === 'timing.miss.fetch';

/** Under the rule of the first part that is open, or else of the last. */
function sum(parts: readonly Figure[]): Figure {
  const { rule } = parts.find(isOpen) ?? parts.at(-1) ?? NO_STALL;
  const clocks = parts.reduce((total, part) => total + part.clocks, 0);
  return { clocks, rule, atMost: parts.some(({ atMost }) => atMost) };
}

const longest = (stalls: readonly Figure[]): Figure =>
  stalls.reduce((most, each) => (each.clocks >= most.clocks ? each : most), NO_STALL);

/** Its time includes the instruction's clock, which a pair may have spent already. */
const heldByException = (time: Figure, { pipe }: Placing): Figure =>
  pipe === 'sOEP' ? { ...time, rule: 'timing.dispatch.unsettled' } : time;

export class Timer {
  /** The clocks so far. */
  now = 0;
  private readonly predictor = new Predictor();
  private readonly changes = new Changes();
  /** The instruction in the pOEP, while the sOEP is free. */
  private primary: Candidate | undefined;
  /** A branch has been folded since the last instruction; at first there is none to fold onto. */
  private folded = true;
  /** The clocks at which the FPU and the data cache become free. */
  private readonly free = { fpu: 0, cache: 0 };

  constructor(
    private readonly cpu: Cpu,
    private readonly mode: TimingMode,
    private readonly debug?: DebugPipe,
  ) {}

  /** Times a step, or the exceptions that `action` takes between two. Undefined if nothing happens. */
  measure(action: () => void): Timed | undefined {
    const { cpu } = this;
    const [entering, off] = [cpu.entering, this.secondaryOff()];
    const execution = watch(cpu, action);
    const wasReset = cpu.entering === Vector.reset && entering !== Vector.reset;
    if (execution.decoded) return this.instruction(execution, formOf(execution.decoded), off);
    if (!wasReset && execution.frames.length === 0) return undefined;
    const time = wasReset
      ? RESET_TIME
      : sum(execution.frames.map((frame) => exceptionTime(frame, undefined, 0)));
    const clocks = sum([time, ...this.missesOf(execution)]);
    [this.primary, this.now] = [undefined, this.now + clocks.clocks];
    return { execution, placing: ALONE, time, stall: NO_STALL, clocks };
  }

  /** The rule by which the sOEP is off, if it is. */
  private secondaryOff(): RuleId | undefined {
    if (this.debug?.dispatch === 'single') return 'debug.non-pipelined';
    if (isOverridden(this.cpu, 'sOEP')) return 'debug.disable';
    return has(PCR.ESS, this.cpu.control.pcr) ? undefined : 'timing.dispatch.ess';
  }

  private missesOf(execution: Execution): Miss[] {
    return this.mode === 'misses' ? misses(execution) : [];
  }

  private branchOf(execution: Execution, form: Form): Branch | undefined {
    const { cpu } = this;
    const [frame] = execution.frames;
    if (frame && frame.vector !== Vector.trace) return undefined;
    const next = frame?.fields.pc ?? cpu.pc;
    return this.predictor.resolve(form, next, isPredicting(cpu), execution.known);
  }

  private instruction(execution: Execution, form: Form, off: RuleId | undefined): Timed {
    const branch = this.branchOf(execution, form);
    const own = branch ?? instructionTime(form, execution);
    const exceptions = execution.frames.map((frame) => exceptionTime(frame, form, own.clocks));
    const trapped = exceptions.length > 0;
    const alone = trapped ? sum(exceptions) : own;
    const added = [...misalignments(execution), ...this.missesOf(execution)];
    const late = added.some(isFetch);
    const candidate = { form, branch, resources: resourcesOf(form), clocks: own.clocks, late };
    const placing = this.place(candidate, off);
    const stall = this.stallOf(candidate, execution, placing);
    const held = trapped ? heldByException(alone, placing) : this.held(candidate, own, placing);
    const clocks = sum([held, ...(stall.clocks ? [stall] : []), ...added, ...this.draining()]);
    this.now += clocks.clocks;
    if (isFloat(form) && !trapped) this.free.fpu = this.now + own.clocks - held.clocks;
    this.leave(candidate, placing, added, trapped);
    const time = sum([alone, ...added.filter((each) => !isFetch(each))]);
    return { execution, form, branch, placing, time, stall, clocks };
  }

  /** Notes what an instruction leaves for those after it. */
  private leave(
    candidate: Candidate,
    { pipe }: Placing,
    missed: readonly Miss[],
    trapped: boolean,
  ): void {
    for (const { filling } of missed)
      if (filling) this.free.cache = Math.max(this.free.cache, this.now + filling);
    this.changes.note(candidate, this.now);
    this.folded = pipe === 'folded';
    const sequential = !trapped && !candidate.branch?.taken;
    if (!this.folded) this.primary = pipe === 'pOEP' && sequential ? candidate : undefined;
  }

  /** A branch whose prediction is a guess has no settled place either. */
  private place(candidate: Candidate, off: RuleId | undefined): Placing {
    const { branch } = candidate;
    const placing = branch?.clocks === 0 ? this.fold(off) : this.pair(candidate, off);
    return branch && isOpen(branch) ? { ...placing, rule: branch.rule } : placing;
  }

  private fold(off: RuleId | undefined): Placing {
    if (this.folded) return { ...ALONE, rule: 'timing.fold.unsettled' };
    return { pipe: 'folded', why: 'none', rule: off ? 'timing.fold.unsettled' : 'timing.fold' };
  }

  private pair(candidate: Candidate, off: RuleId | undefined): Placing {
    const { primary, folded } = this;
    if (!primary) return ALONE;
    if (off) return { pipe: 'pOEP', why: 'off', rule: off };
    const { failed, rule } = dispatch(primary, candidate);
    if (folded) return failed ? ALONE : { ...ALONE, rule: 'timing.fold.unsettled' };
    return failed
      ? { pipe: 'pOEP', why: `test${failed}`, rule }
      : { pipe: 'sOEP', why: 'none', rule };
  }

  /** The clocks for which it occupies the pOEP. A pair takes the time of its first (assumption 1). */
  private held(candidate: Candidate, own: Figure, { pipe, rule }: Placing): Figure {
    const { form } = candidate;
    if (pipe === 'sOEP') return { clocks: 0, rule };
    if (pipe === 'pOEP' && own.clocks === 0) return { clocks: 1, rule };
    if (!isFloat(form) || classOf(candidate) === 'pOEP-only') return own;
    // The FPU works on while the pipelines take what follows.
    const overlapped = (ENTRIES.get(form.name)?.clocks ?? 1) - 1;
    const clocks = own.clocks - overlapped;
    if (clocks > 1) return { clocks, rule: 'timing.fpu.held' };
    return overlapped > 0 ? { clocks, rule: 'timing.fpu.overlap' } : own;
  }

  private stallOf(candidate: Candidate, { accesses }: Execution, { pipe }: Placing): Figure {
    const { form } = candidate;
    const start = pipe === 'sOEP' ? this.now - 1 : this.now;
    const until = (free: number, rule: RuleId): Figure[] =>
      free > start ? [{ clocks: free - start, rule }] : [];
    const stall = longest([
      ...this.changes.stalls(candidate, start),
      ...(isFloat(form) ? until(this.free.fpu, 'timing.fpu.overlap') : []),
      ...(synchronizes(form.decoded.instruction)
        ? until(Math.max(this.free.fpu, this.free.cache), 'timing.synchronize')
        : []),
      ...(accesses.some(isOperand) ? until(this.free.cache, 'timing.miss.line-fill') : []),
    ]);
    const doubtful = pipe === 'sOEP' || (this.folded && /^timing\.stall/.test(stall.rule));
    return doubtful && stall.clocks > 0 ? { ...stall, rule: 'timing.stall.unsettled' } : stall;
  }

  /** The manual does not say how long a pipeline takes to drain. */
  private draining(): Figure[] {
    return this.debug && this.debug.dispatch !== 'pipelined'
      ? [{ clocks: 0, rule: 'timing.unlisted' }]
      : [];
  }
}
