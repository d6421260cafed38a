// Runs a case through a GDB stub, in single steps.
import { hex } from '../../model/bits.js';
import { GENERAL_NAMES } from '../../model/cpu.js';
import { padded, unpadded } from '../../model/fpu/arithmetic/encoding.js';
import { FP_NAMES } from '../../model/fpu/state.js';
import { has, SR } from '../../model/layouts.js';
import { isFpName, type RegisterName, type Registers } from '../../model/registers.js';
import { DEFAULTS } from '../load/initial.js';
import {
  BLOCK,
  blockOf,
  defaultHandler,
  Image,
  TABLE_BYTES,
  VECTOR_TABLE,
  vectorAt,
} from '../load/memory-map.js';
import { quoted } from '../load/problems.js';
import { hexOf } from '../protocol/messages.js';
import { broken, GdbLink } from './gdb-link.js';
import type { Case, Observation } from './target.js';

/** GDB's numbers for the m68k. */
const [A7, PS, PC] = [15, 16, 17];
const FPU_NAMES = [...FP_NAMES, 'fpcr', 'fpsr', 'fpiar'] as const;
const FIRST_FPU = 18;
const SCRATCH = 0x3000;
const MAX_STEPS = 10_000;

const encode = (name: RegisterName, value: number | bigint): string =>
  isFpName(name) ? hex(padded(BigInt(value)), 24) : hex(value, 8);

const longAt = (text: string, index: number): number =>
  parseInt(text.slice(8 * index, 8 * index + 8), 16);

const fpuNumber = (name: RegisterName): string =>
  hex(FIRST_FPU + FPU_NAMES.findIndex((each) => each === name));

export class Stub {
  fpu: RegisterName[] = [];
  /** What follows the integer registers in a G packet. */
  private tail = '';
  /** Whether each region of 64 KB that was tried is RAM. */
  private readonly ram = new Map<number, boolean>();

  constructor(readonly link: GdbLink) {}

  async attach(): Promise<void> {
    await this.link.ask('qSupported');
    // Some stubs hide the FPU from a client that has not read their description.
    await this.link.ask('qXfer:features:read:target.xml:0,400');
    this.tail = (await this.hex('g', 8 * FIRST_FPU)).slice(8 * FIRST_FPU);
    await this.write(VECTOR_TABLE, TABLE_BYTES);
    // BRA.S to itself, for a stub that runs a handler's first instruction within the step.
    await this.write(defaultHandler(0), Buffer.alloc(16 * 256, '60FE', 'hex'));
    if ((await this.hex(`m${hex(defaultHandler(0))},2`, 4)).toUpperCase() !== '60FE')
      throw broken('the machine has no RAM at $5000');
    await this.findFpu();
    await this.resetControl();
  }

  async run({ vector, reference }: Case): Promise<Observation> {
    const { record } = reference;
    if (reference.state !== 'running')
      return { kind: 'skipped', reason: 'needs a view of a stopped or halted processor' };
    if (vector.steps > MAX_STEPS)
      return { kind: 'skipped', reason: `needs more than ${MAX_STEPS} single steps` };
    const near = [
      ...GENERAL_NAMES.slice(8).map((name) => vector.registers[name]),
      vector.registers.ssp - 1,
      reference.registers.ssp,
    ];
    const needed = new Set([...record.touched, ...vector.memory.blocks.keys()].map(blockOf));
    const blocks = await this.load(vector.memory, needed, near.map(blockOf));
    if (typeof blocks === 'number')
      return { kind: 'skipped', reason: `needs RAM at $${hex(blocks >>> 24, 2)}xxxxxx` };

    const fpu = [...record.rules].some((rule) => rule.startsWith('fpu.')) ? this.fpu : [];
    await this.setRegisters(vector.registers, fpu);
    await this.runSteps(vector.steps);
    const registers = await this.getRegisters(fpu);
    const memory = await this.unload(vector.memory, blocks);
    if (record.instructions.some(({ instruction }) => instruction.privileged))
      await this.resetControl();
    return {
      kind: 'observed',
      state: 'running',
      handler: vectorAt(registers.pc ?? 0),
      registers,
      memory,
      hidden: new Set(),
    };
  }

  /** The blocks that were loaded, or the first needed one that is no RAM. */
  private async load(
    memory: Image,
    needed: ReadonlySet<number>,
    optional: readonly number[],
  ): Promise<number[] | number> {
    const loaded: number[] = [];
    for (const block of new Set([...needed, ...optional.filter((address) => address >= 0x7000)])) {
      if (await this.isRam(block)) {
        await this.write(block, memory.block(block));
        loaded.push(block);
      } else if (needed.has(block)) return block;
    }
    return loaded;
  }

  /** Reads the blocks back, and restores the vector table for the next case. */
  private async unload(initial: Image, blocks: readonly number[]): Promise<Image> {
    const memory = new Image(initial);
    for (const block of blocks) {
      const text = await this.hex(`m${hex(block)},${hex(BLOCK)}`, 2 * BLOCK);
      memory.write(block, Buffer.from(text, 'hex'));
    }
    for (const block of blocks)
      if (block >= VECTOR_TABLE && block < VECTOR_TABLE + 1024)
        await this.write(block, new Image().block(block));
    return memory;
  }

  /** Ends early at a default handler. */
  private async runSteps(steps: number): Promise<void> {
    for (let step = 1; step <= steps; step++) {
      await this.step();
      if (step < steps && vectorAt(longAt(await this.hex('g', 8 * FIRST_FPU), PC)) !== undefined)
        return;
    }
  }

  /** Only the first 128 MB are tried, since a write elsewhere may reach a device. */
  private async isRam(block: number): Promise<boolean> {
    if (
      block >= 1 << 27 ||
      (block >= SCRATCH && block < 0x7000 && block >> 10 !== VECTOR_TABLE >> 10)
    )
      return false;
    const region = block >>> 16;
    if (region > 0 && !this.ram.has(region)) {
      const written = (await this.link.ask(`M${hex(block)},2:5aa5`)) === 'OK';
      this.ram.set(
        region,
        written && (await this.link.ask(`m${hex(block)},2`)).toLowerCase() === '5aa5',
      );
    }
    return this.ram.get(region) ?? true;
  }

  /** A register counts only if it holds what is written to it. */
  private async findFpu(): Promise<void> {
    for (const [index, name] of FPU_NAMES.entries()) {
      const [number, value] = [
        hex(FIRST_FPU + index),
        encode(name, isFpName(name) ? 0x4000c000000000000001n : 0x10),
      ];
      if (
        (await this.link.ask(`P${number}=${value}`)) === 'OK' &&
        (await this.link.ask(`p${number}`)).toUpperCase() === value
      )
        this.fpu.push(name);
    }
    await this.setRegisters(DEFAULTS, this.fpu);
  }

  /** movec d0,vbr; movec d1,sfc; movec d1,dfc; movec d1,cacr; movec d1,tc */
  private async resetControl(): Promise<void> {
    await this.write(SCRATCH, Buffer.from('4E7B08014E7B10004E7B10014E7B10024E7B1003', 'hex'));
    await this.setRegisters({ ...DEFAULTS, d0: VECTOR_TABLE, pc: SCRATCH }, []);
    for (let count = 0; count < 5; count++) await this.step();
  }

  /** Writing SR switches the stack pointer, so each is written in its own mode. */
  private async setRegisters(registers: Registers, fpu: readonly RegisterName[]): Promise<void> {
    const { sr, pc, usp, ssp } = registers;
    const [active, other] = has(SR.S, sr) ? [ssp, usp] : [usp, ssp];
    await this.link.demand(`P${hex(PS)}=${hex(sr ^ SR.S.mask, 8)}`);
    await this.link.demand(`P${hex(A7)}=${hex(other, 8)}`);
    await this.link.demand(`P${hex(PS)}=${hex(sr, 8)}`);
    await this.link.demand(
      `G${[...GENERAL_NAMES.map((name) => registers[name]), active, sr, pc].map((value) => hex(value, 8)).join('')}${this.tail}`,
    );
    for (const name of fpu)
      await this.link.demand(`P${fpuNumber(name)}=${encode(name, registers[name])}`);
  }

  private async getRegisters(fpu: readonly RegisterName[]): Promise<Partial<Registers>> {
    const text = await this.hex('g', 8 * FIRST_FPU);
    const long = (index: number): number => longAt(text, index);
    const sr = long(PS) & 0xffff;
    const values: Record<string, number | bigint> = {
      ...Object.fromEntries(GENERAL_NAMES.map((name, index) => [name, long(index)])),
      sr,
      pc: long(PC),
    };
    await this.link.demand(`P${hex(PS)}=${hex(sr ^ SR.S.mask, 8)}`);
    const other = parseInt(await this.hex(`p${hex(A7)}`, 8), 16);
    [values.ssp, values.usp] = has(SR.S, sr) ? [long(A7), other] : [other, long(A7)];
    for (const name of fpu) {
      const value = BigInt(`0x${await this.hex(`p${fpuNumber(name)}`, isFpName(name) ? 24 : 8)}`);
      values[name] = isFpName(name) ? unpadded(value) : Number(value);
    }
    return values;
  }

  private async step(): Promise<void> {
    const answer = await this.link.ask('s');
    if (!/^[ST]/.test(answer)) throw broken(`the stub answered ${quoted(answer)} to a step`);
  }

  private async write(address: number, bytes: Uint8Array): Promise<void> {
    for (let offset = 0; offset < bytes.length; offset += 128) {
      const part = bytes.subarray(offset, offset + 128);
      await this.link.demand(`M${hex(address + offset)},${hex(part.length)}:${hexOf(part)}`);
    }
  }

  private async hex(packet: string, digits: number): Promise<string> {
    const answer = await this.link.ask(packet);
    if (answer.length >= digits && /^[0-9a-f]+$/i.test(answer.slice(0, digits))) return answer;
    throw broken(`the stub answered ${quoted(answer)} to ${quoted(packet)}`);
  }
}
