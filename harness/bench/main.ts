// `npm run bench`: rates on one core, each beside its ratio to the first, all from one run.
import { cpus } from 'node:os';
import { entry } from '../../model/bits.js';
import { Cpu } from '../../model/cpu.js';
import { step } from '../../model/step.js';
import { fpuGenerator, ALL_CHOICES } from '../../vectors/generators/fpu.js';
import { fpcrOf, operationOf, REGISTER } from '../../vectors/generators/fpu-case.js';
import { BATCH, draw, hexWords } from '../../vectors/generators/generator.js';
import { Ram } from '../exec/ram.js';
import { runTask } from '../fuzz/batch.js';
import { parseBytes } from '../load/values.js';
import { print } from '../report/terminal.js';
import { table } from '../report/values.js';
import { DEFAULT_OPTIONS, isInstalled, TARGETS } from '../targets/registry.js';

const SECONDS = 1.5;

/** `work` gives the number of units that it did. The first call only warms up. */
async function rate(work: () => number | Promise<number>): Promise<number> {
  await work();
  const start = performance.now();
  let done = 0;
  while (performance.now() - start < 1000 * SECONDS) done += await work();
  return (1000 * done) / (performance.now() - start);
}

function cpuWith(code: string): Cpu {
  const ram = new Ram();
  ram.load(0x10000, parseBytes(code));
  return Object.assign(new Cpu(ram), { pc: 0x10000 });
}

function integerLoop(): () => number {
  // add.l d1,d0; eor.l d0,d2; move.l d2,(a0); lsr.l #1,d2; bra.s back
  const cpu = cpuWith('D081 B182 2082 E28A 60F6');
  cpu.set(1, 12345);
  cpu.set(8, 0x20000);
  return () => {
    for (let count = 0; count < 100_000; count++) step(cpu);
    return 100_000;
  };
}

/** Whole instructions, fetched and decoded, on the fuzzer's hard operands. */
function arithmetic(operations: readonly string[]): () => number {
  const cases = draw(
    fpuGenerator({ ...ALL_CHOICES, operations, formats: [REGISTER] }),
    1,
    0,
    BATCH,
  );
  const code = hexWords(
    cases.flatMap(({ operation }) => [0xf200, 0x0400 | (operationOf(operation)?.opmode ?? 0)]),
  );
  const cpu = cpuWith(code);
  const { pc, fpu } = cpu;
  const states = cases.map((each) => ({
    ...fpu,
    fpcr: fpcrOf(each),
    data: fpu.data.with(0, each.destination).with(1, each.source),
  }));
  return () => {
    cpu.pc = pc;
    for (const state of states) {
      cpu.fpu = state;
      step(cpu);
    }
    return states.length;
  };
}

function fuzzing(target: string): () => Promise<number> {
  const job = {
    recipe: { suite: 'fpu', seed: 1, choices: ALL_CHOICES },
    target,
    options: DEFAULT_OPTIONS,
    policy: {},
  } as const;
  return async () => (await runTask({ ...job, batch: 0, count: BATCH })).length;
}

const BASIC = ['fadd', 'fsub', 'fmul', 'fdiv', 'fsqrt'];
const benches: (readonly [string, () => number | Promise<number>])[] = [
  ['integer instructions', integerLoop()],
  ['FPU arithmetic, mixed', arithmetic(BASIC)],
  ...BASIC.map((name) => [`  ${name}`, arithmetic([name])] as const),
  ...TARGETS.filter(({ name }) => !name.includes(':'))
    .filter(isInstalled)
    .map(({ name }) => [`fuzz fpu cases, ${name}`, fuzzing(name)] as const),
];

const rates: number[] = [];
for (const [, work] of benches) rates.push(await rate(work));
const rows = benches.map(([name], index) => [
  name,
  Math.round(entry(rates, index)).toLocaleString('en'),
  (entry(rates, index) / entry(rates, 0)).toPrecision(2),
]);
print(
  `${cpus()[0]?.model ?? 'unknown processor'}, Node ${process.versions.node}`,
  ...table([['', 'per second', 'ratio'], ...rows]),
);
print(`peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
