type Area =
  | 'ea'
  | 'integer'
  | 'supervisor'
  | 'exception'
  | 'fpu'
  | 'mmu'
  | 'bus'
  | 'cache'
  | 'support'
  | 'timing'
  | 'arbitration'
  | 'jtag'
  | 'debug';

/** Always write an id whole: `catalogue.test.ts` holds each such literal to `spec/rules`. */
export type RuleId = `${Area}.${string}`;
