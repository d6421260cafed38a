// As much of the branch cache as software can see: the prediction error (UM 5.11, 8.4.7).
import type { Cpu } from '../cpu.js';
import type { Decoded } from '../decode/instruction.js';
import { detachedAccessError } from '../exceptions/access-error.js';
import { CACR, FSLW, has } from '../layouts.js';

export function clearBranches(cpu: Cpu, which: 'all' | 'user'): void {
  cpu.cite('cache.branch.clear');
  for (const [address, supervisor] of cpu.branches)
    if (which === 'all' || !supervisor) cpu.branches.delete(address);
}

/** After an instruction: enters it if it changed the flow. */
export function noteBranch(cpu: Cpu, { address, length, instruction }: Decoded): void {
  if (!has(CACR.EBC, cpu.control.cacr) || instruction.privileged) return;
  if (cpu.pc !== (address + length) >>> 0) cpu.branches.set(address, cpu.supervisor);
}

/** Before an instruction: an entry among its extension words would redirect the fetch in its middle. */
export function checkPrediction(cpu: Cpu, { address, length }: Decoded): void {
  if (cpu.branches.size === 0) return;
  for (let word = address + 2; word < address + length; word += 2) {
    if (!cpu.branches.has(word)) continue;
    cpu.cite('cache.branch.error');
    if (!has(CACR.EBC, cpu.control.cacr) || cpu.either('cache.branch.occasion', 'prediction'))
      continue;
    throw detachedAccessError('cache.branch.error', 'cache.branch.occasion', FSLW.BPE.mask, true);
  }
}
