// A target made of a machine and the runner. Whatever goes wrong in a batch is traced to one case,
// and a result counts only from a batch that ended with memory as clean as it began.
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { entry, hex } from '../../model/bits.js';
import { Image } from '../load/memory-map.js';
import { UserError } from '../load/problems.js';
import type { Observation, Target, TargetOptions } from '../targets/target.js';
import { BATCH_BYTES } from './layout.js';
import type { Machine } from './machine.js';
import { observe } from './observe.js';
import { type Plan, planCase } from './plan.js';
import { runSession, type Transcript } from './session.js';
import {
  type Captured,
  decodeCase,
  decodeSweep,
  encodeBatch,
  encodedSize,
  parseLongs,
} from './wire.js';

type Session = (batch: Uint8Array, cases: number) => Promise<Transcript>;

const firstLine = (noise: string): string =>
  noise.trim().split('\n')[0]?.trim().slice(0, 200) ?? '';

/** What became of a case that ran alone and gave no result. */
function casualty(
  { vector, reference }: Plan,
  { lines, failure, noise }: Transcript,
  machine: Machine,
): Observation {
  if (machine.halted.test(noise) && reference.state === 'halted') {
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

async function runBatch(
  name: string,
  machine: Machine,
  session: Session,
  plans: readonly Plan[],
): Promise<Observation[]> {
  if (plans.length === 0) return [];
  const batch = encodeBatch(plans, machine);
  const transcript = await session(batch.bytes, plans.length);
  const [boot = '', ...lines] = transcript.lines;
  const [size, pcOffset = 0] = boot.startsWith('B') ? (parseLongs(boot.slice(1)) ?? []) : [];
  if (size === undefined) {
    const said = transcript.noise.trim().split('\n').filter(Boolean).slice(-5);
    throw new UserError(
      `target ${name} would not start: ${transcript.failure?.detail ?? 'the runner did not report'}`,
      ...said,
    );
  }

  const captured: Captured[] = [];
  for (const [index, plan] of plans.entries()) {
    const line = lines[index];
    const decoded = line?.startsWith('C')
      ? decodeCase(plan, entry(batch.cases, index), line.slice(1))
      : undefined;
    if (!decoded) break;
    captured.push(decoded);
  }
  const last = lines[plans.length];
  const sweep =
    captured.length === plans.length && last?.startsWith('E')
      ? decodeSweep(last.slice(1))
      : undefined;
  if (sweep && (sweep.clean || (plans.length === 1 && sweep.runnerIntact))) {
    sweep.addStraysTo(entry(captured, 0).memory);
    return plans.map((plan, index) =>
      observe(plan, entry(captured, index), { size, pcOffset }, machine),
    );
  }
  if (plans.length === 1) return [casualty(entry(plans, 0), transcript, machine)];

  const cuts =
    captured.length < plans.length ? [captured.length, captured.length + 1] : [plans.length >> 1];
  const parts = [0, ...cuts].map((from, index) => plans.slice(from, cuts[index]));
  return (await Promise.all(parts.map((part) => runBatch(name, machine, session, part)))).flat();
}

/** Groups the plans into batches. A case that should halt the processor has one to itself. */
function batchesOf(plans: readonly Plan[]): Plan[][] {
  const batches: Plan[][] = plans
    .filter(({ reference }) => reference.state === 'halted')
    .map((plan) => [plan]);
  let room = 0;
  for (const plan of plans.filter(({ reference }) => reference.state !== 'halted')) {
    if (encodedSize(plan) > room) {
      batches.push([]);
      room = BATCH_BYTES / 2;
    }
    batches.at(-1)?.push(plan);
    room -= encodedSize(plan);
  }
  return batches;
}

export function runnerTarget(
  name: string,
  version: string,
  machine: Machine,
  { timeout }: TargetOptions,
): Target {
  const limit = pLimit(Math.min(availableParallelism(), 4));
  const session: Session = (batch, cases) =>
    limit(() => runSession(machine, batch, cases, timeout));
  return {
    name,
    version,
    async run(cases) {
      const planned = cases.map((each) => planCase(each, machine));
      const results = new Map<Plan, Observation>();
      const work = batchesOf(planned.filter((plan) => typeof plan !== 'string')).map(
        async (plans) => {
          (await runBatch(name, machine, session, plans)).forEach((result, index) =>
            results.set(entry(plans, index), result),
          );
        },
      );
      await Promise.all(work);
      return planned.map((plan) =>
        typeof plan === 'string'
          ? { kind: 'skipped', reason: `needs ${plan}` }
          : (results.get(plan) as Observation),
      );
    },
  };
}
