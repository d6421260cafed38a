import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shipped } from '../paths.js';
import { lacks } from '../testing/support.js';
import { assemblePort } from './build.js';

const runner = (...parts) => shipped('harness', 'runner', ...parts);

test.skipIf(lacks('m68k-linux-gnu-as')).each(readdirSync(runner('images')))(
  'the image %s matches its source',
  async (name) => {
    const built = await assemblePort(runner('ports', name.replace('.bin', '.s')));
    expect(built.equals(readFileSync(runner('images', name)))).toBe(true);
  },
);
