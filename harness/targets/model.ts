import { VARIANTS } from '../../model/cpu.js';
import { factsOf } from '../compare/cycles.js';
import { runReference } from '../compare/reference.js';
import type { Vector } from '../load/vector.js';
import { type Capabilities, NO_CAPABILITIES, type Observed, type Target } from './target.js';

export const ALL_CAPABILITIES: Capabilities = {
  ...NO_CAPABILITIES,
  cpus: VARIANTS,
  busErrors: 'anywhere',
  termination: true,
  busTrace: true,
  caches: true,
  events: true,
};

export function observeModel(vector: Vector, readings?: ReadonlySet<string>): Observed {
  const { state, handler, registers, memory, record } = runReference(vector, readings);
  return {
    kind: 'observed',
    hidden: new Set(),
    state,
    handler,
    registers,
    memory,
    cycles: record.cycles.map(factsOf),
  };
}

export const MODEL: Target = {
  name: 'model',
  version: 'built in',
  capabilities: ALL_CAPABILITIES,
  run: (cases) => Promise.resolve(cases.map(({ vector }) => observeModel(vector))),
};
