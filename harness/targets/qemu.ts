// QEMU's `virt` machine with its m68060.
import { readFileSync } from 'node:fs';
import { hex } from '../../model/bits.js';
import { BATCH_ADDRESS, imagePath, LOAD_ADDRESS } from '../runner/layout.js';
import { COMMON_RAM, type Machine } from '../runner/machine.js';
import { runnerTarget } from '../runner/target.js';
import { versionOf } from './system.js';
import type { TargetKind } from './target.js';

const PROGRAM = 'qemu-system-m68k';

const loader = (settings: string): string[] => ['-device', `loader,${settings}`];

const ARGS = [
  ...['-M', 'virt', '-cpu', 'm68060', '-m', '128M', '-nic', 'none', '-display', 'none'],
  ...['-monitor', 'none', '-serial', 'stdio', '-no-reboot'],
  ...loader(`file=runner.bin,addr=0x${hex(LOAD_ADDRESS)},force-raw=on,cpu-num=0`),
  ...loader(`file=batch.bin,addr=0x${hex(BATCH_ADDRESS)},force-raw=on`),
];

const MACHINE: Machine = {
  ram: COMMON_RAM,
  busErrors: [],
  watchFrom: 0,
  // It aborts on MOVEC of PCR or BUSCR, and traps on the rest.
  features: [],
  interruptLevels: [],
  reservedOpwords: [],
  halted: /DOUBLE MMU FAULT/,
  launch: (batch) => ({
    files: { 'runner.bin': readFileSync(imagePath('qemu')), 'batch.bin': batch },
    command: { program: PROGRAM, args: ARGS },
    input: '',
    output: 'stdout',
  }),
};

export const QEMU: TargetKind = {
  name: 'qemu',
  summary: "QEMU's virt machine with -cpu m68060",
  needs: { program: PROGRAM, debianPackage: 'qemu-system-misc' },
  open: (options) => runnerTarget('qemu', versionOf(PROGRAM), MACHINE, options),
};
