// Files are written whole or not at all.
import { createWriteStream, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { onExit } from 'signal-exit';
import writeFileAtomic from 'write-file-atomic';
import { causeOf, UserError } from '../load/problems.js';

const cannotWrite = (file: string, error: unknown): UserError =>
  new UserError(`${file}: cannot write: ${causeOf(error)}`);

/** Makes the file's folder if need be. */
export function writeOutput(file: string, contents: string | Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, contents);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

const CHUNK = 1 << 16;

async function* jsonLines(
  values: Iterable<object> | AsyncIterable<object>,
): AsyncGenerator<string> {
  let chunk = '';
  for await (const value of values) {
    chunk += `${JSON.stringify(value)}\n`;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Streams JSON Lines to a file, gzipped if its name says so, or without one to standard output. */
export async function writeJsonLines(
  file: string | undefined,
  values: Iterable<object> | AsyncIterable<object>,
): Promise<void> {
  const source = Readable.from(jsonLines(values), { highWaterMark: 2 });
  if (file === undefined) return pipeline(source, process.stdout, { end: false });
  const draft = `${file}.${process.pid}.part`;
  const discard = (): void => rmSync(draft, { force: true });
  const forget = onExit(discard);
  try {
    mkdirSync(dirname(file), { recursive: true });
    await pipeline([
      source,
      ...(file.endsWith('.gz') ? [createGzip()] : []),
      createWriteStream(draft),
    ]);
    renameSync(draft, file);
  } catch (error) {
    if (
      (error as NodeJS.ErrnoException).code !== 'EEXIST' &&
      (error as NodeJS.ErrnoException).code !== 'ENOTDIR'
    )
      discard();
    throw (error as NodeJS.ErrnoException).syscall ? cannotWrite(file, error) : error;
  } finally {
    forget();
  }
}
