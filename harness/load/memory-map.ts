// The harness's part of the address space, and the memory that a vector starts with.

export const VECTOR_TABLE = 0x4000;
const DEFAULT_HANDLERS = 0x5000;
const HANDLER_SIZE = 16;
/** From here up, memory is the vector's. */
export const LENT = 0x7000;
export const OWN_HANDLERS = 0xa000;
export const PAGE_TABLES = { start: 0x18000, end: 0x20000 };

export const defaultHandler = (vector: number): number => DEFAULT_HANDLERS + HANDLER_SIZE * vector;

/** The vector whose default handler begins at `address`, if any. */
export function vectorAt(address: number): number | undefined {
  const vector = (address - DEFAULT_HANDLERS) / HANDLER_SIZE;
  return Number.isInteger(vector) && vector >= 0 && vector < 256 ? vector : undefined;
}

export function longBytes(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

export const TABLE_BYTES = Uint8Array.from(
  { length: 1024 },
  (_, offset) => (defaultHandler(offset >> 2) >>> (24 - 8 * (offset & 3))) & 0xff,
);

export const BLOCK = 64;
export const blockOf = (address: number): number => (address & -BLOCK) >>> 0;

const ZEROS = new Uint8Array(BLOCK);

/** What a block holds unless the vector says otherwise. */
function background(block: number): Uint8Array {
  const offset = block - VECTOR_TABLE;
  return offset >= 0 && offset < TABLE_BYTES.length
    ? TABLE_BYTES.subarray(offset, offset + BLOCK)
    : ZEROS;
}

/** Sparse physical memory. */
export class Image {
  /** The blocks that have been written, by address. */
  readonly blocks = new Map<number, Uint8Array>();

  /** `base` shows through wherever this image has not been written, and is never changed. */
  constructor(private readonly base?: Image) {}

  block(address: number): Uint8Array {
    return this.blocks.get(address) ?? this.base?.block(address) ?? background(address);
  }

  byte(address: number): number {
    return this.block(blockOf(address))[address & (BLOCK - 1)] ?? 0;
  }

  /** Up to four bytes, big-endian. */
  read(address: number, size: number): number {
    let value = 0;
    for (let index = 0; index < size; index++) value = (value << 8) | this.byte(address + index);
    return value >>> 0;
  }

  setByte(address: number, value: number): void {
    const start = blockOf(address);
    let block = this.blocks.get(start);
    if (!block) this.blocks.set(start, (block = this.block(start).slice()));
    block[address & (BLOCK - 1)] = value;
  }

  write(address: number, bytes: Uint8Array): void {
    bytes.forEach((byte, index) => this.setByte(address + index, byte));
  }

  /** The addresses at which this image differs from its base. */
  changes(): number[] {
    const found: number[] = [];
    for (const [start, block] of this.blocks) {
      const before = this.base?.block(start) ?? background(start);
      for (let index = 0; index < BLOCK; index++)
        if (block[index] !== before[index]) found.push(start + index);
    }
    return found;
  }
}
