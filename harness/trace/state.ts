// The state of a traced program between two steps, and each step as a vector of its own.
import { hex } from '../../model/bits.js';
import { PLAIN_MODES } from '../../model/bus/termination.js';
import { isFpName, REGISTER_NAMES, type Registers } from '../../model/registers.js';
import { hexExtended, hexNumber } from '../../vectors/generators/generator.js';
import { withCachesBypassed } from '../compare/adapt.js';
import { type Final, type Reference, runReference } from '../compare/reference.js';
import type { Start } from '../exec/computer.js';
import { DEFAULTS } from '../load/initial.js';
import { Image, vectorAt } from '../load/memory-map.js';
import { resolve } from '../load/resolve.js';
import type { Vector } from '../load/vector.js';
import {
  bytesFromJson,
  changesToJson,
  type JsonRegisters,
  memoryToJson,
  registersFromJson,
  registersToJson,
} from '../protocol/messages.js';
import type { Observed } from '../targets/target.js';
import type { Step } from './format.js';

export function changedRegisters(
  before: Registers,
  after: Partial<Registers>,
  op: string,
): JsonRegisters {
  const expected = (name: keyof Registers): number | bigint =>
    name === 'pc' ? (before.pc + op.length / 2) >>> 0 : before[name];
  return registersToJson(
    after,
    REGISTER_NAMES.filter((name) => after[name] !== expected(name)),
  );
}

export class TraceState {
  registers: Registers;
  readonly memory: Image;

  /** With `base`, a draft that leaves that state as it is. */
  constructor(
    private readonly start: Start,
    base?: TraceState,
  ) {
    this.registers = base?.registers ?? start.registers;
    this.memory = new Image(base?.memory);
    for (const { address, bytes } of base ? [] : start.memory) this.memory.write(address, bytes);
  }

  after({ pc, op, set }: Step): Registers {
    return Object.assign(
      {},
      this.registers,
      { pc: (pc + op.length / 2) >>> 0 },
      registersFromJson(set),
    );
  }

  apply(step: Step): void {
    this.registers = this.after(step);
    for (const { address, bytes } of bytesFromJson(step.writes ?? []))
      this.memory.write(address, bytes);
  }

  /** The model's run of the next step, with the caches out of the way. */
  probe(): Reference {
    const { cpu: variant, profile } = this.start;
    const { registers, memory } = this;
    const bare = {
      name: '',
      source: { name: '' },
      rules: [],
      codeEnd: { logical: 0, physical: 0 },
      events: [],
      bus: [],
      modes: PLAIN_MODES,
    };
    return runReference(
      withCachesBypassed({ ...bare, variant, profile, steps: 1, registers, memory }),
    );
  }

  /** The next step, with just the memory that it uses. Undefined if no vector can say it. */
  vector(name: string, { record }: Reference): Vector | undefined {
    const { cpu, profile } = this.start;
    const given = REGISTER_NAMES.filter(
      (each) => each === 'fsave' || this.registers[each] !== DEFAULTS[each],
    );
    const registers = given.map(
      (each) =>
        [
          each,
          isFpName(each) ? hexExtended(this.registers[each]) : hexNumber(this.registers[each]),
        ] as const,
    );
    const memory = memoryToJson(record.touched, (address) => this.memory.byte(address)).map(
      ([address, bytes]) => [hexNumber(address), bytes] as const,
    );
    const code =
      record.instructions[0]?.addresses
        .map((address) => hex(this.memory.byte(address), 2))
        .join('') ?? '0000';
    const initial = { ...Object.fromEntries(registers), memory: Object.fromEntries(memory) };
    const faults: string[] = [];
    const vector = resolve(
      {
        name,
        code,
        initial,
        ...(cpu !== '68060' && { cpu }),
        ...(profile !== 'chip' && { profile }),
      },
      (_, fault) => faults.push(fault),
    );
    return faults.length === 0 ? vector : undefined;
  }
}

/** A recorded step, as if a target had just run it. */
export function asObserved(step: Step, registers: Registers, before: Image): Observed {
  const memory = new Image(before);
  for (const { address, bytes } of bytesFromJson(step.writes ?? [])) memory.write(address, bytes);
  return {
    kind: 'observed',
    state: 'running',
    handler: step.exceptions ? vectorAt(registers.pc) : undefined,
    registers,
    memory,
    hidden: new Set(),
  };
}

export const writesOf = ({ memory }: Pick<Final, 'memory'>): Step['writes'] => {
  const writes = changesToJson(memory);
  return writes.length > 0 ? writes : undefined;
};
