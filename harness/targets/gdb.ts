// Any emulator with a GDB stub. The stub shows the integer registers, and perhaps the FPU's.
import pLimit from 'p-limit';
import { GENERAL_NAMES } from '../../model/cpu.js';
import { UserError } from '../load/problems.js';
import { GdbLink, LinkError } from './gdb-link.js';
import { Stub } from './gdb-stub.js';
import {
  type Case,
  NO_CAPABILITIES,
  type Observation,
  type Target,
  type TargetOptions,
} from './target.js';

const INTEGER_NAMES = [...GENERAL_NAMES, 'usp', 'ssp', 'sr', 'pc'] as const;

async function attach(address: string, seconds: number): Promise<Stub | LinkError> {
  const stub = new Stub(new GdbLink(address, seconds));
  try {
    await stub.attach();
    return stub;
  } catch (error) {
    stub.link.close();
    if (error instanceof LinkError) return error;
    throw error;
  }
}

/** After a failure it connects again, for a stub that a loop restarts. */
export async function gdbTarget(address: string, { timeout }: TargetOptions): Promise<Target> {
  let stub = await attach(address, timeout);
  if (stub instanceof LinkError)
    throw new UserError(`target gdb:${address} would not start: ${stub.message}`);
  const capabilities = { ...NO_CAPABILITIES, registers: [...INTEGER_NAMES, ...stub.fpu] };

  async function runOne(each: Case): Promise<Observation> {
    if (stub instanceof LinkError)
      return { kind: 'skipped', reason: 'the stub has gone; restart it in a loop' };
    try {
      return await stub.run(each);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      stub.link.close();
      stub = error;
      for (
        const deadline = Date.now() + 1000 * timeout;
        stub instanceof LinkError && Date.now() < deadline;
      ) {
        await new Promise((resolve) => setTimeout(resolve, 100));
        stub = await attach(address, timeout);
      }
      return error.casualty;
    }
  }
  const inTurn = pLimit(1);
  return {
    name: `gdb:${address}`,
    version: 'GDB stub',
    capabilities,
    run: (cases) => Promise.all(cases.map((each) => inTurn(runOne, each))),
    close: () => void (stub instanceof LinkError || stub.link.close()),
  };
}
