// Programs and scratch folders, none of which may outlive this process.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { accessSync, constants, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onExit } from 'signal-exit';
import { causeOf, UserError } from '../load/problems.js';

const WINDOWS = process.platform === 'win32';

export function findProgram(name: string): string | undefined {
  const paths = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, WINDOWS ? `${name}.exe` : name));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export interface Scratch {
  readonly folder: string;
  remove(): void;
}

export function makeScratch(): Scratch {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), 'm060-'));
  } catch (error) {
    throw new UserError(`cannot make a scratch folder in ${tmpdir()}: ${causeOf(error)}`);
  }
  const erase = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const forget = onExit(erase, { alwaysLast: true });
  return {
    folder,
    remove() {
      forget();
      erase();
    },
  };
}

export async function withScratchFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const scratch = makeScratch();
  try {
    return await use(scratch.folder);
  } finally {
    scratch.remove();
  }
}

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
  /** `program` is a whole command line. */
  readonly shell?: boolean;
}

/** Ends a child and whatever it has started, which share its process group. */
export function stop(child: ChildProcessWithoutNullStreams): void {
  try {
    if (WINDOWS || child.pid === undefined) child.kill('SIGKILL');
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // They have all ended already.
  }
}

/** With a folder, runs there and puts it for `{folder}`. */
export function start(
  { program, args, environment = {}, shell }: Command,
  folder?: string,
): ChildProcessWithoutNullStreams {
  const fill = (text: string): string => (folder ? text.replaceAll('{folder}', folder) : text);
  const own = Object.entries(environment).map(([name, value]) => [name, fill(value)] as const);
  const child = spawn(program, args.map(fill), {
    cwd: folder,
    env: { ...process.env, ...Object.fromEntries(own) },
    shell,
    detached: !WINDOWS,
  });
  const forget = onExit(() => stop(child));
  child.once('exit', () => stop(child));
  child.once('close', forget);
  // A program may exit without reading its input.
  child.stdin.on('error', () => undefined);
  return child;
}

export const endText = (status: number | null, signal: string | null): string =>
  signal ? `killed by ${signal}` : `exited with status ${status}`;

/** The first version number that a command prints. */
export function versionOf(command: Command | undefined): Promise<string> {
  if (!command) return Promise.resolve('unknown version');
  return withScratchFolder(async (folder) => {
    const child = start(command, folder);
    const timer = setTimeout(() => stop(child), 10_000);
    let text = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk: Buffer) => (text = (text + chunk.toString()).slice(0, 4096)));
    await new Promise((resolve) => child.once('close', resolve).once('error', resolve));
    clearTimeout(timer);
    return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? 'unknown version';
  });
}

/** Compiles one of our C programs into `folder`, and gives its path. */
export function compile(source: string, folder: string, library: string, remedy: string): string {
  const program = join(folder, 'program');
  const { status, stderr } = spawnSync('cc', ['-O1', '-o', program, source, `-l${library}`], {
    encoding: 'utf8',
  });
  if (status === 0) return program;
  throw new UserError(
    remedy,
    ...(typeof stderr === 'string' ? stderr.trim().split('\n').slice(0, 3) : []),
  );
}
