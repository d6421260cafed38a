/** How a device answers an interrupt acknowledge cycle (UM 7.8.1). */
export type Acknowledge = number | 'autovector' | 'spurious';

/** Everything outside the chip. Each transfer is of one, two or four bytes, and aligned. */
export interface Bus {
  /** Undefined for a bus error. */
  read(address: number, size: number): number | undefined;
  /** False for a bus error. */
  write(address: number, size: number, value: number): boolean;
  acknowledge(level: number): Acknowledge;
  /** The long word at an address, without a bus cycle. It serves only to judge what is stale. */
  peek(address: number): number;
}
