import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, M060, m060 } from '../testing/support.js';

/** A stand-in for QEMU, and the environment that finds it first. */
function mock(script) {
  const folder = folderWith({
    'qemu-system-m68k': `#!/bin/sh\n[ "$1" = --version ] && exit\n${script}\n`,
    'v.yaml': 'format: 1\nvectors: [{ name: a, code: 4E71 }]',
  });
  const scratch = folderWith();
  const env = { PATH: folder + delimiter + process.env.PATH, TMPDIR: scratch, MOCK: folder };
  return {
    folder,
    env,
    litter: () => readdirSync(scratch).filter((name) => name.startsWith('m060')),
  };
}
const RUN = ['run', '--target', 'qemu', 'v.yaml', '--timeout', '1'];
const STARTED = 'echo @B0000000800000000';

test.each([
  [
    'will not start',
    'echo no licence >&2; exit 3',
    2,
    /would not start: exited with status 3\nno licence/,
  ],
  ['dies', `${STARTED}; kill -9 $$`, 1, /CRASH[^]*killed by SIGKILL/],
  ['hangs', `${STARTED}; exec sleep 60`, 1, /TIMEOUT[^]*no answer within 1 s/],
  ['answers nonsense', `${STARTED}; echo @C12345678; echo @E0000000000000000`, 1, /CRASH/],
])('an emulator that %s never passes, and leaves no files', (_, script, expected, message) => {
  const { folder, env, litter } = mock(script);
  const { status, stdout, stderr } = m060(RUN, folder, env);
  expect(status).toBe(expected);
  expect(stdout + stderr).toMatch(message);
  expect(litter()).toEqual([]);
});

test.each([
  ['run', RUN],
  ['fuzz on workers', ['fuzz', 'fpu', '--target', 'qemu', '--cases', '8000', '--jobs', '2']],
])('a signal to %s ends the emulators and removes their files', async (_, args) => {
  const { folder, env, litter } = mock('echo $$ >> "$MOCK/pids"; exec sleep 60');
  const child = spawn(process.execPath, [...M060, ...args], {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: 'ignore',
  });
  const pids = join(folder, 'pids');
  await vi.waitFor(() => expect(existsSync(pids)).toBe(true), { timeout: 60_000 });
  child.kill('SIGINT');
  await once(child, 'exit');
  const running = (pid) =>
    existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  await vi.waitFor(
    () =>
      expect([
        ...readFileSync(pids, 'utf8').trim().split('\n').filter(running),
        ...litter(),
      ]).toEqual([]),
    { timeout: 20_000 },
  );
});
