// Runs a vector on the model.
import type { Cpu } from '../../model/cpu.js';
import { sampleInterrupts } from '../../model/exceptions/interrupts.js';
import { sampleWriteErrors } from '../../model/exceptions/processing.js';
import { readRegisters, type Registers } from '../../model/registers.js';
import { step } from '../../model/step.js';
import { unsettledBits } from '../../model/supervisor/movec.js';
import { type Image, vectorAt } from '../load/memory-map.js';
import type { CycleFacts, Vector } from '../load/vector.js';
import { Board } from './board.js';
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
  /** From a target that traces its bus. */
  readonly cycles?: readonly CycleFacts[];
}

export interface Reference extends Final {
  readonly registers: Registers;
  readonly record: Recorder;
  readonly cpu: Cpu;
}

const handlerOf = (cpu: Cpu): number | undefined =>
  cpu.entering === undefined || cpu.state === 'halted' ? undefined : vectorAt(cpu.pc);

const FIRST_READINGS: ReadonlySet<string> = new Set();

/** Throws `NotModelled` if the vector needs what the model lacks. */
export function runReference(vector: Vector, secondReadings = FIRST_READINGS): Reference {
  const board = new Board(vector);
  const { cpu, memory } = board;
  const record = (cpu.observer = new Recorder(() => readRegisters(cpu), secondReadings));
  // A target that cannot hold these is at fault wherever they are given, whatever the instruction.
  if (vector.registers.fpiar) record.claim({ rule: 'fpu.control.bits', part: 'fpiar', mask: -1 });

  if (typeof cpu.fpu.state !== 'string')
    record.claim({ rule: 'fpu.state.restore', part: 'fsave', mask: -1 });
  for (let begun = 0; handlerOf(cpu) === undefined; begun++) {
    for (const event of vector.events) if (event.after === begun) board.drive(event);
    sampleWriteErrors(cpu, begun === vector.steps);
    if (handlerOf(cpu) === undefined) sampleInterrupts(cpu);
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
