// What the chip may have fetched ahead of the model (UM 5.6, 5.12.1).
import type { Cpu } from '../cpu.js';
import { CACR, has } from '../layouts.js';

/** The chip may have prefetched these words before they changed. */
export function noteRewritten(cpu: Cpu, address: number, size: number): void {
  if (!cpu.observer) return;
  cpu.rewritten.add(address - (address % 2));
  if (size === 4) cpu.rewritten.add(address + 2);
}

/** Drops the words fetched ahead. A cache that allocates may still hold them. */
export function flushPipeline(cpu: Cpu): void {
  const { cacr } = cpu.control;
  cpu.fetchedAhead = undefined;
  if (cpu.rewritten.size > 0 && (!has(CACR.EIC, cacr) || has(CACR.NAI, cacr)))
    cpu.rewritten.clear();
}
