// Hatari, as a TT with a 68060. Its CPU core is WinUAE's.
import { readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { hex } from '../../model/bits.js';
import { BATCH_ADDRESS, imagePath, LOAD_ADDRESS } from '../runner/layout.js';
import { COMMON_RAM, type Machine } from '../runner/machine.js';
import { runnerTarget } from '../runner/target.js';
import { versionOf } from './system.js';
import type { TargetKind } from './target.js';

const ROM_SIZE = 512 << 10;
const HEADLESS = { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' };

function rom(): Buffer {
  const image = Buffer.alloc(ROM_SIZE);
  readFileSync(imagePath('hatari-rom')).copy(image);
  return image;
}

// prettier-ignore
const argsFor = (softFloat: boolean): string[] => [
  // --machine must precede --cpulevel. Without --run-vbls a halt waits on an invisible dialog.
  '--tos', 'rom.img', '--machine', 'tt', '--cpulevel', '6', '--fpu', 'internal', '--fpu-softfloat', softFloat ? 'on' : 'off',
  '--mmu', 'on', '--addr24', 'off', '--compatible', 'off', '--cpu-exact', 'off', '--memsize', '8', '--ttram', '128',
  '--natfeats', 'on', '--sound', 'off', '--fast-forward', 'on', '--disable-video', 'on', '--statusbar', 'off',
  '--confirm-quit', 'off', '--run-vbls', '2000000000', '--log-level', 'error', '--alert-level', 'fatal',
];

const machine = (softFloat: boolean): Machine => ({
  ram: COMMON_RAM,
  busErrors: [{ start: 0x60000000, end: 0x61000000 }],
  // The first eight bytes are ROM.
  watchFrom: 0x40,
  features: ['pcr', 'buscr', 'ttr', 'fsave', 'pflush', 'cpush'],
  altersDefaultNan: !softFloat,
  // The video's line and frame interrupts cannot be turned off.
  interruptLevels: [2, 4],
  reservedOpwords: [0x7300, 0x7301],
  halted: /CPU halted/i,
  launch: (batch, folder) => ({
    files: {
      'rom.img': rom(),
      'runner.bin': readFileSync(imagePath('hatari')),
      'batch.bin': batch,
    },
    command: {
      program: 'hatari',
      args: argsFor(softFloat),
      environment: { ...HEADLESS, HOME: folder, XDG_CONFIG_HOME: folder },
    },
    input: `loadbin runner.bin $${hex(LOAD_ADDRESS)}\nloadbin batch.bin $${hex(BATCH_ADDRESS)}\ncont\n`,
    output: 'stderr',
  }),
});

const kind = (name: string, summary: string, softFloat: boolean): TargetKind => ({
  name,
  summary,
  needs: { program: 'hatari', debianPackage: 'hatari' },
  open: (options) =>
    runnerTarget(
      name,
      versionOf('hatari', { ...HEADLESS, HOME: devNull }),
      machine(softFloat),
      options,
    ),
});

export const HATARI = kind('hatari', "Hatari, with WinUAE's CPU core", true);
export const HATARI_HOST_FPU = kind(
  'hatari:host-fpu',
  'Hatari, with its FPU on host doubles',
  false,
);
