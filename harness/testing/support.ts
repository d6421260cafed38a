// Shared by the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadSuite } from '../load/files.js';
import type { Vector } from '../load/vector.js';
import { nodeRunning, shipped } from '../paths.js';
import { findProgram } from '../targets/system.js';

/** For `skipIf`. In CI nothing is skipped, so a missing program or file fails its tests. */
export const lacks = (...needs: string[]): boolean =>
  !process.env.CI &&
  !needs.every((need) => (need.startsWith('/') ? existsSync(need) : findProgram(need)));

/** A folder with these files, for the length of the current test. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'm060-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files))
    writeFileSync(join(folder, name), contents, { mode: 0o755 });
  return folder;
}

export const M060 = nodeRunning('cli/main').args;

export interface Ran {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly lastLine: string | undefined;
}

export function m060(
  args: readonly string[],
  cwd = shipped(),
  environment: NodeJS.ProcessEnv = {},
): Ran {
  const env = { ...process.env, ...environment };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...M060, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr, lastLine: stdout.trimEnd().split('\n').at(-1) };
}

/** The vectors of a file whose `vectors` list is this YAML. */
export const vectorsOf = (list: string): Vector[] => [
  ...loadSuite([folderWith({ 'v.yaml': `format: 1\nvectors:\n${list}` })]),
];
