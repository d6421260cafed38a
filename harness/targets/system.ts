// Programs and scratch folders, none of which may outlive this process.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { accessSync, constants, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onExit } from 'signal-exit';
import { causeOf, UserError } from '../load/problems.js';

export function findProgram(name: string): string | undefined {
  const names = process.platform === 'win32' ? [`${name}.exe`] : [name];
  const paths = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((each) => join(folder, each)));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** The first version number that a program prints for `--version`. */
export function versionOf(program: string, environment: NodeJS.ProcessEnv = {}): string {
  const { stdout, stderr } = spawnSync(program, ['--version'], {
    encoding: 'utf8',
    timeout: 10_000,
    env: { ...process.env, ...environment },
  });
  return /\d+\.\d+(\.\d+)?/.exec(stdout + stderr)?.[0] ?? 'unknown version';
}

function makeScratchFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'm060-'));
  } catch (error) {
    throw new UserError(`cannot make a scratch folder in ${tmpdir()}: ${causeOf(error)}`);
  }
}

export async function withScratchFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = makeScratchFolder();
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const forget = onExit(remove, { alwaysLast: true });
  try {
    return await use(folder);
  } finally {
    forget();
    remove();
  }
}

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly environment?: NodeJS.ProcessEnv;
}

export function start(
  { program, args, environment }: Command,
  folder: string,
): ChildProcessWithoutNullStreams {
  const child = spawn(program, args, { cwd: folder, env: { ...process.env, ...environment } });
  const forget = onExit(() => void child.kill('SIGKILL'));
  child.once('close', forget);
  // A program may exit without reading its input.
  child.stdin.on('error', () => undefined);
  return child;
}
