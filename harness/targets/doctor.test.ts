import { expect, test } from 'vitest';
import { coreTarget } from '../protocol/core-target.js';
import { modelCore } from '../protocol/model-core.js';
import { diagnose } from './doctor.js';

const faultsOf = async (run) =>
  (await diagnose(coreTarget({ ...modelCore, run })))
    .filter(([verdict]) => verdict !== 'ok')
    .map((check) => check.join(': '))
    .join('\n');
const reversed = (memory) =>
  memory.map(([address, text]) => [address, Buffer.from(text, 'hex').reverse().toString('hex')]);

test('a sound adapter is cleared, also around a CPU with wrong flags', async () => {
  expect(await faultsOf(modelCore.run)).toBe('');
  const wrongCarry = (setup) => {
    const ending = modelCore.run(setup);
    return setup.steps > 1
      ? { ...ending, registers: { ...ending.registers, sr: ending.registers.sr ^ 1 } }
      : ending;
  };
  expect(await faultsOf(wrongCarry)).toBe('');
});

test('byte order', async () => {
  const run = (setup) => ({
    ...modelCore.run(setup),
    memory: reversed(modelCore.run(setup).memory),
  });
  expect(await faultsOf(run)).toMatch(/^ADAPTER: writes are reported: .*byte order/);
});

test('a register that is not loaded', async () => {
  const run = (setup) => modelCore.run({ ...setup, registers: { ...setup.registers, a3: 0 } });
  expect(await faultsOf(run)).toMatch(/^ADAPTER: registers survive: a3 is \$0, .*not loaded/);
});

test('memory that leaks between cases', async () => {
  let left = [];
  const run = (setup) => {
    const ending = modelCore.run({ ...setup, memory: [...left, ...setup.memory] });
    left = [...left, ...ending.memory];
    return ending;
  };
  expect(await faultsOf(run)).toMatch(/memory is cleared between cases: state leaks/);
});
