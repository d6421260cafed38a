// Addresses that the host shares with runner.s.

export const LOAD_ADDRESS = 0x1000;

/** The runner's variables. */
export const STATE_ADDRESS = 0x2000;
/** A page for the few instructions that the host writes for each case. */
export const GLUE_PAGE = 0x3000;

/** The handler of no vector, where a case ends by a jump. */
export const STOP_HANDLER = 256;
/** As the operand of that jump it reads as ILLEGAL, for a target that has lost step. */
export const STOP_ADDRESS = 0x4afc;
