// Addresses that the host shares with runner.s.
import { shipped } from '../paths.js';

export const LOAD_ADDRESS = 0x1000;
export const BATCH_ADDRESS = 0x04000000;
/** The space for a batch. */
export const BATCH_BYTES = 0x01000000;
/** The runner's variables. */
export const STATE_ADDRESS = 0x2000;
/** A page for the few instructions that the host writes for each case. */
export const GLUE_PAGE = 0x3000;

/** The handler of no vector, where a case ends by a jump. */
export const STOP_HANDLER = 256;
/** As the operand of that jump it reads as ILLEGAL, for a target that has lost step. */
export const STOP_ADDRESS = 0x4afc;

export const IMAGES = ['qemu', 'hatari', 'hatari-rom'] as const;
export const imagePath = (name: (typeof IMAGES)[number]): string =>
  shipped('harness', 'runner', 'images', `${name}.bin`);
