import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { causeOf, UserError } from '../load/problems.js';

/** Writes a whole file or none of it, making its folder if need be. */
export function writeOutput(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, text);
  } catch (error) {
    throw new UserError(`${file}: cannot write: ${causeOf(error)}`);
  }
}
