// Runs a vector on the model.
import type { Acknowledge, Bus } from '../../model/bus/bus.js';
import { Cpu } from '../../model/cpu.js';
import { requestLevel, sampleInterrupts } from '../../model/exceptions/interrupts.js';
import { reset } from '../../model/exceptions/reset.js';

import { NotModelled } from '../../model/not-modelled.js';
import { readRegisters, type Registers, writeRegisters } from '../../model/registers.js';
import { step } from '../../model/step.js';
import { unsettledBits } from '../../model/supervisor/movec.js';
import { Image, vectorAt } from '../load/memory-map.js';
import { type Event, type Vector, within } from '../load/vector.js';
import { Recorder } from './record.js';

/** How a vector ended, on the model or on a target. */
export interface Final {
  readonly state: Cpu['state'];
  /** The vector whose default handler was reached. */
  readonly handler: number | undefined;
  /** Only those that can be observed. */
  readonly registers: Partial<Registers>;
  /** Over the vector's initial memory. */
  readonly memory: Image;
}

export interface Reference extends Final {
  readonly registers: Registers;
  readonly record: Recorder;
  readonly cpu: Cpu;
}

/** The world around the chip, as a vector describes it. */
export class Board implements Bus {
  readonly memory: Image;
  readonly cpu: Cpu;
  private request: Event | undefined;

  constructor(private readonly vector: Vector) {
    this.memory = new Image(vector.memory);
    this.cpu = new Cpu(this, vector.variant);
    writeRegisters(this.cpu, vector.registers);
  }

  read(address: number, size: number): number | undefined {
    return this.fails(address, size) ? undefined : this.memory.read(address, size);
  }

  write(address: number, size: number, value: number): boolean {
    if (this.fails(address, size)) return false;
    for (let index = 0; index < size; index++)
      this.memory.setByte(address + index, value >>> (8 * (size - 1 - index)));
    return true;
  }

  peek(address: number): number {
    return this.memory.read(address, 4);
  }

  acknowledge(): Acknowledge {
    if (!this.request?.hold) requestLevel(this.cpu, 0);
    return this.request?.acknowledge ?? 'spurious';
  }

  drive(event: Event): void {
    if (event.mdis !== undefined) this.cpu.pins.mdis = event.mdis;
    if (event.reset) reset(this.cpu);
    if (event.level === undefined) return;
    this.request = event;
    requestLevel(this.cpu, event.level);
  }

  private fails(address: number, size: number): boolean {
    const { busErrors } = this.vector;
    return (
      busErrors.length > 0 &&
      [0, 1, 2, 3].some((index) => index < size && within(busErrors, address + index))
    );
  }
}

const handlerOf = (cpu: Cpu): number | undefined =>
  cpu.entering === undefined || cpu.state === 'halted' ? undefined : vectorAt(cpu.pc);

const FIRST_READINGS: ReadonlySet<string> = new Set();

/** Throws `NotModelled` if the vector needs what the model lacks. */
export function runReference(vector: Vector, secondReadings = FIRST_READINGS): Reference {
  if (vector.source.profile === 'sp') throw new NotModelled('profile sp');
  const board = new Board(vector);
  const { cpu, memory } = board;
  const record = (cpu.observer = new Recorder(() => readRegisters(cpu), secondReadings));
  // A target that cannot hold these is at fault wherever they are given, whatever the instruction.
  if (vector.registers.fpiar) record.claim({ rule: 'fpu.control.bits', part: 'fpiar', mask: -1 });

  if (typeof cpu.fpu.state !== 'string')
    record.claim({ rule: 'fpu.state.restore', part: 'fsave', mask: -1 });
  for (let begun = 0; handlerOf(cpu) === undefined; begun++) {
    for (const event of vector.events) if (event.after === begun) board.drive(event);
    sampleInterrupts(cpu);
    if (begun === vector.steps || handlerOf(cpu) !== undefined) break;
    step(cpu);
  }
  for (const [rule, bits] of unsettledBits(cpu, 'pcr'))
    record.claim({ rule, part: 'pcr', mask: bits });
  return {
    state: cpu.state,
    handler: handlerOf(cpu),
    registers: record.settle(),
    memory,
    record,
    cpu,
  };
}
