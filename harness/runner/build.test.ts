import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lacks } from '../testing/support.js';
import { assembleImage } from './build.js';
import { imagePath, IMAGES } from './layout.js';

test.skipIf(lacks('m68k-linux-gnu-as')).each(IMAGES)(
  'the image %s matches its source',
  async (name) => {
    expect((await assembleImage(name)).equals(readFileSync(imagePath(name)))).toBe(true);
  },
);
