// Assembles the runner's images: `npm run runner`.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import writeFileAtomic from 'write-file-atomic';
import { hex } from '../../model/bits.js';
import { BINUTILS } from '../load/assemble.js';
import { shipped } from '../paths.js';
import { withScratchFolder } from '../targets/system.js';
import { imagePath, IMAGES, LOAD_ADDRESS } from './layout.js';

export function assembleImage(name: string): Promise<Buffer> {
  const sources = shipped('harness', 'runner');
  return withScratchFolder((cwd) => {
    const run = (tool: string, ...args: string[]): unknown =>
      execFileSync(BINUTILS + tool, args, { cwd, stdio: 'inherit' });
    run(
      'as',
      '-m68060',
      '--register-prefix-optional',
      '-I',
      sources,
      '-o',
      'a.o',
      join(sources, 'ports', `${name}.s`),
    );
    const address = `0x${hex(LOAD_ADDRESS)}`;
    run('ld', `-Ttext=${address}`, '-e', address, '--oformat', 'binary', '-o', 'a.bin', 'a.o');
    return readFileSync(join(cwd, 'a.bin'));
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of IMAGES) await writeFileAtomic(imagePath(name), await assembleImage(name));
}
