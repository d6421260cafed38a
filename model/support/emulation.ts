import type { Cpu } from '../cpu.js';
import type { Decoded } from '../decode/instruction.js';
import { BINARY_FORMATS, type DataFormat, PACKED } from '../fpu/formats.js';

/** Carries out an instruction on which the chip has given up. */
export type Emulation = (cpu: Cpu, decoded: Decoded) => void;

export const formatOf = ({ instruction }: Decoded): DataFormat =>
  BINARY_FORMATS.find(({ suffix }) => instruction.name?.endsWith(`.${suffix}`)) ?? PACKED;
