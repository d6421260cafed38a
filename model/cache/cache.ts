// The stage of the access path between the MMU and the bus. With both caches and the store
// buffer off, as after reset, every transfer goes straight through (UM 5.2).
import type { Cpu } from '../cpu.js';
import { CACR } from '../layouts.js';
import { NotModelled } from '../not-modelled.js';

export function readThrough(
  cpu: Cpu,
  instruction: boolean,
  physical: number,
  size: number,
): number | undefined {
  if (cpu.control.cacr & (instruction ? CACR.EIC : CACR.EDC).mask) {
    throw new NotModelled(`the ${instruction ? 'instruction' : 'data'} cache`);
  }
  return cpu.bus.read(physical, size);
}

export function writeThrough(cpu: Cpu, physical: number, size: number, value: number): boolean {
  if (cpu.control.cacr & CACR.EDC.mask) throw new NotModelled('the data cache');
  const completed = cpu.bus.write(physical, size, value);
  if (!completed && cpu.control.cacr & CACR.ESB.mask) {
    throw new NotModelled('a bus error on a write through the store buffer');
  }
  return completed;
}
