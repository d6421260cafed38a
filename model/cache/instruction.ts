// The instruction cache (UM 5.12.1, table 5-2). The model fetches only what it executes.
import type { Piece } from '../access.js';
import { entry } from '../bits.js';
import { runCycle } from '../bus/controller.js';
import { isInhibited, requestFor } from '../bus/operand.js';
import type { Cpu } from '../cpu.js';
import { busError } from '../exceptions/access-error.js';
import { fill, isEnabled } from './fill.js';
import { extract } from './lines.js';

/** The long word that holds the wanted word. */
function readLong(cpu: Cpu, piece: Piece, cachable: boolean): number {
  const address = piece.physical - (piece.physical % 4);
  cpu.cite('bus.cycle.fetch');
  cpu.cite('bus.error.prefetch');
  if (cachable)
    return extract(fill(cpu, 'instruction', piece, 'cache.instruction.miss').bytes, address, 4);
  const { data, failed } = runCycle(cpu, requestFor(cpu, piece, 'bus.cycle.fetch', address, 4));
  if (failed) throw busError(cpu, piece, 0);
  return entry(data, 0);
}

function bypass(cpu: Cpu, physical: number): void {
  const line = cpu.caches.instruction.find(physical);
  cpu.cite('cache.instruction.inhibited');
  if (line && !cpu.either('cache.instruction.mode-mismatch'))
    cpu.caches.instruction.invalidate(line);
}

export function fetchWord(cpu: Cpu, piece: Piece): number {
  const { physical } = piece;
  const ahead = cpu.fetchedAhead;
  cpu.fetchedAhead = undefined;
  const enabled = isEnabled(cpu, 'instruction');
  if (enabled && isInhibited(piece)) bypass(cpu, physical);
  const cachable = enabled && !isInhibited(piece);
  const hit = cachable && cpu.caches.instruction.find(physical);
  if (hit) {
    cpu.cite('cache.instruction.hit');
    return extract(hit.bytes, physical, 2);
  }
  if (cpu.rewritten.has(physical)) cpu.cite('cache.instruction.prefetched', 'everything');
  if (ahead?.physical === physical) return ahead.word;
  const long = readLong(cpu, piece, cachable);
  if (physical % 4 === 2) return long & 0xffff;
  cpu.fetchedAhead = { physical: physical + 2, word: long & 0xffff };
  return long >>> 16;
}
