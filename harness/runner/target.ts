// A target made of a machine and the runner. Whatever goes wrong in a batch is traced to one case,
// and a result counts only from a group of cases that ended with memory as clean as it began.
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { entry, hex } from '../../model/bits.js';
import { Image } from '../load/memory-map.js';
import { UserError } from '../load/problems.js';
import { versionOf } from '../targets/system.js';
import {
  NO_CAPABILITIES,
  type Observation,
  type Target,
  type TargetOptions,
} from '../targets/target.js';
import type { Machine } from './machine.js';
import { type FrameShape, observe } from './observe.js';
import { type Plan, planCase } from './plan.js';
import { runSession, type Transcript } from './session.js';
import {
  type Batch,
  type Captured,
  type Sweep,
  decodeCase,
  decodeSweep,
  encodeBatch,
  encodedSize,
  parseLongs,
} from './wire.js';

type Session = (batch: Uint8Array, lineCount: number) => Promise<Transcript>;

const firstLine = (noise: string): string =>
  noise
    .split('\n')
    .find((line) => /\w/.test(line))
    ?.trim()
    .slice(0, 200) ?? '';

/** What became of a case that ran alone and gave no result. */
function casualty(
  { vector, reference }: Plan,
  { lines, failure, noise }: Transcript,
  machine: Machine,
): Observation {
  if (
    machine.halted &&
    noise.toLowerCase().includes(machine.halted.toLowerCase()) &&
    reference.state === 'halted'
  ) {
    return {
      kind: 'observed',
      state: 'halted',
      handler: undefined,
      registers: {},
      memory: new Image(vector.memory),
      hidden: new Set(),
    };
  }
  if (failure)
    return {
      kind: failure.kind,
      detail: [failure.detail, firstLine(noise)].filter(Boolean).join(': '),
    };
  const [vectorNumber, pc = 0] = lines.at(-1)?.startsWith('X')
    ? (parseLongs(lines.at(-1)?.slice(1) ?? '') ?? [])
    : [];
  const lost =
    vectorNumber === undefined
      ? 'the case overwrote the runner'
      : `the runner then took vector ${vectorNumber} at $${hex(pc)}`;
  return { kind: 'crash', detail: lost };
}

/** Each pass over suspect cases looks for stray writes more often. After the last they run alone. */
const GROUP_SIZES = [100, 10, 1];

const chunked = <T>(items: readonly T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );

class Job {
  readonly results = new Map<Plan, Observation>();

  constructor(
    private readonly name: string,
    private readonly machine: Machine,
    private readonly session: Session,
  ) {}

  async run(plans: readonly Plan[], pass = 0): Promise<void> {
    if (plans.length === 0) return;
    const size = GROUP_SIZES[pass];
    if (size === undefined) return void (await Promise.all(plans.map((plan) => this.run([plan]))));
    const groups = chunked(plans, size);
    const batch = encodeBatch(groups, this.machine);
    const transcript = await this.session(batch.bytes, 1 + plans.length + groups.length);
    const lines = transcript.lines.values();
    const shape = this.shapeOf(lines.next().value, transcript);
    const suspects: Plan[] = [];
    const later: Promise<void>[] = [];

    for (const [index, group] of groups.entries()) {
      const { captured, sweep } = readGroup(group, batch, lines);
      if (sweep?.runnerIntact && (sweep.clean || plans.length === 1)) {
        sweep.addStraysTo(entry(captured, 0).memory);
        group.forEach((plan, at) =>
          this.results.set(plan, observe(plan, entry(captured, at), shape, this.machine)),
        );
      } else if (plans.length === 1)
        this.results.set(entry(plans, 0), casualty(entry(plans, 0), transcript, this.machine));
      else {
        // The case without an answer is the likely culprit, but only a run of its own proves that.
        const culprit = group[captured.length];
        suspects.push(...(culprit ? group.slice(0, captured.length) : group));
        if (sweep?.runnerIntact) continue;
        const rest = [...group.slice(captured.length + 1), ...groups.slice(index + 1).flat()];
        later.push(this.run(culprit ? [culprit] : []), this.run(rest, pass));
        break;
      }
    }
    await Promise.all([...later, this.run(suspects, pass + 1)]);
  }

  private shapeOf(line: string | undefined, { failure, noise }: Transcript): FrameShape {
    const [size, pcOffset = 0] = line?.startsWith('B') ? (parseLongs(line.slice(1)) ?? []) : [];
    if (size !== undefined) return { size, pcOffset };
    const said = noise.trim().split('\n').filter(Boolean).slice(-5);
    throw new UserError(
      `target ${this.name} would not start: ${failure?.detail ?? 'the runner did not report'}`,
      ...said,
    );
  }
}

/** The cases of a group, as far as they were answered, and the sweep that follows them all. */
function readGroup(
  group: readonly Plan[],
  { sent }: Batch,
  lines: Iterator<string, undefined>,
): { captured: Captured[]; sweep?: Sweep } {
  const next = (letter: string): string => {
    const line = lines.next().value ?? '';
    return line.startsWith(letter) ? line.slice(1) : '';
  };
  const captured: Captured[] = [];
  for (const plan of group) {
    const decoded = decodeCase(plan, sent.get(plan) as Buffer, next('C'));
    if (!decoded) return { captured };
    captured.push(decoded);
  }
  return { captured, sweep: decodeSweep(next('E')) };
}

/** Divides the plans into batches. A case that should halt the processor has one to itself. */
function batchesOf(plans: readonly Plan[], { batchBytes }: Machine): Plan[][] {
  const batches: Plan[][] = plans
    .filter(({ reference }) => reference.state === 'halted')
    .map((plan) => [plan]);
  let room = 0;
  for (const plan of plans.filter(({ reference }) => reference.state !== 'halted')) {
    if (encodedSize(plan) > room) {
      batches.push([]);
      room = batchBytes / 2;
    }
    batches.at(-1)?.push(plan);
    room -= encodedSize(plan);
  }
  return batches;
}

export async function runnerTarget(machine: Machine, { timeout }: TargetOptions): Promise<Target> {
  const { name } = machine;
  const limit = pLimit(Math.min(availableParallelism(), 4));
  const session: Session = (batch, lineCount) =>
    limit(() => runSession(machine, batch, lineCount, timeout));
  return {
    name,
    version: await versionOf(machine.version),
    capabilities: { ...NO_CAPABILITIES, busErrors: machine.busErrors },
    async run(cases) {
      const planned = cases.map((each) => planCase(each, machine));
      const job = new Job(name, machine, session);
      await Promise.all(
        batchesOf(
          planned.filter((plan) => typeof plan !== 'string'),
          machine,
        ).map((plans) => job.run(plans)),
      );
      return planned.map((plan) =>
        typeof plan === 'string'
          ? { kind: 'skipped', reason: `needs ${plan}` }
          : (job.results.get(plan) as Observation),
      );
    },
  };
}
