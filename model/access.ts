// The one path to memory: instruction → MMU → cache → bus.
import { maskOf, ones } from './bits.js';
import { readThrough, writeThrough } from './cache/cache.js';
import { type Cpu, SP } from './cpu.js';
import { accessError, busError } from './exceptions/access-error.js';
import { translate } from './mmu/translate.js';

/** How an access differs from a plain operand's. */
export interface Attributes {
  readonly fetch?: 'opword' | 'extension';
  /** Part of a read-modify-write. */
  readonly modify?: boolean;
  readonly locked?: boolean;
  readonly pcRelative?: boolean;
  /** From SFC or DFC. */
  readonly functionCode?: number;
  /** The manual does not say how this operand divides into accesses. */
  readonly composite?: boolean;
  /** A translation that moves no data. */
  readonly unsized?: boolean;
  /** The whole operand, when it is wider than this access. */
  readonly operand?: { readonly address: number; readonly size: number };
}

export interface Access {
  readonly address: number;
  readonly size: number;
  readonly write: boolean;
  readonly attributes: Attributes;
}

const PLAIN: Attributes = {};
export const COMPOSITE: Attributes = { composite: true };

/** A misaligned operand moves as the fewest aligned transfers (UM 7.6). */
function transferSize(address: number, remaining: number): number {
  if (address & 1 || remaining === 1) return 1;
  return address & 2 || remaining < 4 ? 2 : 4;
}

function readTransfer(cpu: Cpu, access: Access, logical: number, size: number): number {
  const physical = physicalAddress(cpu, access, logical);
  const fetch = access.attributes.fetch !== undefined;
  const value = readThrough(cpu, fetch, physical, size);
  cpu.observer?.transfer(fetch ? 'fetch' : 'read', physical, size, value !== undefined);
  if (value === undefined) throw busError(cpu, access, logical);
  return value;
}

function writeTransfer(
  cpu: Cpu,
  access: Access,
  logical: number,
  size: number,
  value: number,
): number {
  const physical = physicalAddress(cpu, access, logical);
  const completed = writeThrough(cpu, physical, size, value);
  cpu.observer?.transfer('write', physical, size, completed);
  if (!completed) throw busError(cpu, access, logical);
  return value;
}

/** Translates one part of an access, or takes the access error. */
export function physicalAddress(cpu: Cpu, access: Access, logical: number): number {
  if ((logical ^ access.address) >>> 12) cpu.cite('mmu.split');
  const result = translate(cpu, access, logical);
  if (typeof result !== 'number') throw accessError(cpu, access, logical, result);
  return result;
}

function perform(cpu: Cpu, access: Access, data: number): number {
  let result = 0;
  for (let done = 0; done < access.size;) {
    const logical = (access.address + done) >>> 0;
    const size = transferSize(logical, access.size - done);
    done += size;
    const shift = 8 * (access.size - done);
    const value = access.write
      ? writeTransfer(cpu, access, logical, size, ((data >>> shift) & maskOf(size)) >>> 0)
      : readTransfer(cpu, access, logical, size);
    result |= value << shift;
  }
  return result >>> 0;
}

/** Reads one to four bytes. */
export function readMemory(cpu: Cpu, address: number, size: number, attributes = PLAIN): number {
  return perform(cpu, { address: address >>> 0, size, write: false, attributes }, 0);
}

export function writeMemory(
  cpu: Cpu,
  address: number,
  size: number,
  value: number,
  attributes = PLAIN,
): void {
  perform(cpu, { address: address >>> 0, size, write: true, attributes }, value);
}

/** Reads an operand of any length, a long word at a time. */
export function readWide(cpu: Cpu, address: number, size: number, attributes = PLAIN): bigint {
  const whole = { ...attributes, operand: { address: address >>> 0, size } };
  let result = 0n;
  for (let done = 0; done < size; done += 4) {
    const part = Math.min(4, size - done);
    result = (result << BigInt(8 * part)) | BigInt(readMemory(cpu, address + done, part, whole));
  }
  return result;
}

export function writeWide(
  cpu: Cpu,
  address: number,
  size: number,
  value: bigint,
  attributes = PLAIN,
): void {
  const whole = { ...attributes, operand: { address: address >>> 0, size } };
  for (let done = 0; done < size; done += 4) {
    const part = Math.min(4, size - done);
    const bits = (value >> BigInt(8 * (size - done - part))) & ones(8 * part);
    writeMemory(cpu, address + done, part, Number(bits), whole);
  }
}

export function push(cpu: Cpu, value: number): void {
  cpu.set(SP, cpu.get(SP) - 4);
  writeMemory(cpu, cpu.get(SP), 4, value);
}

export function pop(cpu: Cpu, size: 2 | 4 = 4, attributes = PLAIN): number {
  const value = readMemory(cpu, cpu.get(SP), size, attributes);
  cpu.set(SP, cpu.get(SP) + size);
  return value;
}
