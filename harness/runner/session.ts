// One run of an emulator, on one batch.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf } from '../load/problems.js';
import { start, withScratchFolder } from '../targets/system.js';
import type { Launch, Machine } from './machine.js';

export interface Transcript {
  /** The runner's lines without their "@": a letter, then long words. */
  readonly lines: readonly string[];
  /** How the run ended, if not with the runner's last line. */
  readonly failure?: { readonly kind: 'crash' | 'timeout'; readonly detail: string };
  /** The start of whatever else the emulator printed once the runner had begun, or instead of that. */
  readonly noise: string;
}

const MAX_NOISE = 4096;
const MAX_LINE = 16 << 20;
const STARTUP_SECONDS = 30;

function listen(
  launch: Launch,
  folder: string,
  seconds: number,
  maxLines: number,
): Promise<Transcript> {
  const child = start(launch.command, folder);
  const lines: string[] = [];
  let [noise, partial] = ['', ''];
  let failure: Transcript['failure'];
  let ended = false;
  let heard = 0;

  function end(reason?: Transcript['failure']): void {
    if (!ended) failure = reason;
    ended = true;
    child.kill('SIGKILL');
  }
  // Silence is counted in ticks, so that time in which this process was too busy to listen is not held against the target.
  const TICKS = 10;
  let silent = 0;
  const watchdog = setInterval(() => {
    [silent, heard] = [lines.length === heard ? silent + 1 : 0, lines.length];
    const limit = lines.length > 0 ? seconds : Math.max(seconds, STARTUP_SECONDS);
    if (silent > limit * TICKS) end({ kind: 'timeout', detail: `no answer within ${limit} s` });
  }, 1000 / TICKS);

  const note = (text: string): void =>
    void (noise += text.slice(0, Math.max(0, MAX_NOISE - noise.length)));
  function take(line: string): void {
    const at = line.search(/@[BCEX][.0-9A-F]{8}/);
    if (at < 0) return note(`${line}\n`);
    if (lines.push(line.slice(at + 1).trimEnd()) === 1) noise = '';
    if (line.charAt(at + 1) === 'X' || lines.length >= maxLines) end();
  }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('latin1').on('data', (chunk: string) => {
      if (name !== launch.output) return note(chunk);
      const parts = (partial + chunk).split('\n');
      partial = (parts.pop() ?? '').slice(-MAX_LINE);
      for (const line of parts) if (!ended) take(line);
    });
  }
  child.stdin.write(launch.input);

  return new Promise((resolve) => {
    child.once('error', (error) => end({ kind: 'crash', detail: causeOf(error) }));
    child.once('close', (status, signal) => {
      clearInterval(watchdog);
      note(partial);
      end({
        kind: 'crash',
        detail: signal ? `killed by ${signal}` : `exited with status ${status}`,
      });
      resolve({ lines, failure, noise });
    });
  });
}

export function runSession(
  machine: Machine,
  batch: Uint8Array,
  lineCount: number,
  seconds: number,
): Promise<Transcript> {
  return withScratchFolder(async (folder) => {
    const launch = machine.launch(batch, folder);
    await Promise.all(
      Object.entries(launch.files).map(([name, bytes]) => writeFile(join(folder, name), bytes)),
    );
    return listen(launch, folder, seconds, lineCount);
  });
}
