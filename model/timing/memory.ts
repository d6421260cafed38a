// What misaligned operands, and misses of the caches and ATCs, add (UM 10.2, 10.3).
import type { RuleId } from '../../spec/rule-id.js';
import type { Access } from '../access.js';
import { type Cycle, LINE, purposeOf } from '../bus/bus.js';
import { CACHE_MODE, has, PAGE_DESCRIPTOR as PAGE } from '../layouts.js';
import type { Search } from '../mmu/search.js';
import type { Execution, Transferred } from './execution.js';
import type { Figure } from './time.js';

export interface Miss extends Figure {
  /** The clocks for which the rest of a line goes on arriving. */
  readonly filling?: number;
}

export const isOperand = ({ piece: { access } }: Transferred): boolean =>
  !access.attributes.fetch && !access.attributes.exception;

/** Assumption 5. An operand counts once, at its first byte, and a read-modify-write by its write. */
function misalignment({ address, size, write, attributes: { operand, modify } }: Access): number {
  const whole = operand ?? { address, size };
  const boundary = whole.size === 8 ? 8 : Math.min(whole.size, 4);
  if (address !== whole.address || address % boundary === 0) return 0;
  return write ? 2 : Number(!modify);
}

export function misalignments({ accesses, decoded }: Execution): Figure[] {
  const clocks = [...new Set(accesses.filter(isOperand).map(({ piece }) => piece.access))]
    .map(misalignment)
    .reduce((sum, each) => sum + each, 0);
  // The manual gives no boundary for a bit field, and does not say how a list's registers count.
  const plain = !/^(bf|f?movem)/.test(decoded?.instruction.name ?? '');
  return clocks > 0 ? [{ clocks, rule: plain ? 'timing.misaligned' : 'timing.unlisted' }] : [];
}

/** The first figure of "w-x-y-z". */
const firstTransfer = ({ transfers: [first] }: Cycle): number => 2 + (first?.waits ?? 0);

/** UM 10.3.1 and 10.3.2 */
function atcMiss({ request: { side, write }, descriptors, result }: Search, w: number): Figure {
  const page = descriptors.at(-1)?.value ?? 0;
  const [setsU, setsM] = [!has(PAGE.U, page), write && !has(PAGE.M, page)];
  const [fixed, transfers] =
    side === 'instruction'
      ? setsU
        ? [18, 5]
        : [10, 3]
      : setsM
        ? [14, 4]
        : setsU
          ? [16, 5]
          : [8, 3];
  const normal =
    'page' in result &&
    descriptors.length === 3 &&
    descriptors.slice(0, 2).every(({ value = 0 }) => has(PAGE.U, value));
  const rule = side === 'data' ? 'timing.miss.data-atc' : 'timing.miss.instruction-atc';
  return { clocks: fixed + transfers * w, rule: normal ? rule : 'timing.unlisted' };
}

/** UM 10.3.3 and 10.3.4. The figures are for one bus cycle of an aligned operand. */
function cacheMisses({ piece, cycles, buffered }: Transferred): Miss[] {
  const own = cycles.filter(({ request }) => !['search', 'push'].includes(purposeOf(request)));
  const under = (rule: RuleId, listed = true): RuleId =>
    listed && own.length === 1 ? rule : 'timing.unlisted';
  return own.flatMap((cycle): Miss[] => {
    const [w, { size, write }] = [firstTransfer(cycle), cycle.request];
    if (piece.access.attributes.fetch) return [{ clocks: cycle.clocks, rule: 'timing.miss.fetch' }];
    if (size === LINE) {
      const rule = under('timing.miss.line-fill', piece.mode === CACHE_MODE.copyback);
      return [{ clocks: 2 + w, rule, filling: cycle.clocks - w }];
    }
    if (!write) return [{ clocks: 2 + w, rule: under('timing.miss.noncachable') }];
    if (buffered) return [{ clocks: 0, rule: 'timing.unlisted' }];
    return [
      { clocks: 3 + w, rule: under('timing.miss.noncachable', piece.mode >= CACHE_MODE.precise) },
    ];
  });
}

/** Their times in the tables include their bus cycles (assumption 4). */
const ON_THE_BUS = /^(move16|tas|cas|plpa)/;

export function misses({ accesses, searches, cycles, decoded }: Execution): Miss[] {
  const included = ON_THE_BUS.test(decoded?.instruction.name ?? '');
  const w = Math.max(
    ...cycles.filter(({ request }) => purposeOf(request) === 'search').map(firstTransfer),
  );
  return [
    ...searches
      .filter(
        ({ request }) => request.side !== 'data' || !decoded?.instruction.name?.startsWith('plpa'),
      )
      .map((search) => atcMiss(search, w)),
    ...accesses.filter((each) => !(included && isOperand(each))).flatMap(cacheMisses),
  ];
}
