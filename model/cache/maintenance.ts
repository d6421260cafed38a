// CINV, CPUSH and snooping (UM 5.3, 5.6).
import type { RuleId } from '../../spec/rule-id.js';
import { binary } from '../bits.js';
import { LINE } from '../bus/bus.js';
import type { Cpu } from '../cpu.js';
import { define, type Instruction } from '../decode/instruction.js';
import { indirect, named } from '../decode/operands.js';
import { fault, Vector } from '../exceptions/exception.js';
import { CACR, has } from '../layouts.js';
import { pageSizeOf } from '../mmu/tables.js';
import { clearBranches } from './branch.js';
import { push } from './fill.js';
import { setOf } from './lines.js';
import { flushPipeline } from './pipeline.js';

type Scope = (address: number) => boolean;

function maintainData(cpu: Cpu, inScope: Scope, pushing: boolean): void {
  const lines = cpu.caches.data.lines().filter(({ address }) => inScope(address));
  const keep = pushing && has(CACR.DPI, cpu.control.cacr);
  const loose = lines.filter(({ dirty }) => dirty).length > 1 ? 'composite' : undefined;
  if (keep) cpu.cite('cache.push.keep');
  for (const line of lines) {
    const stays = keep && (line.dirty || !cpu.either('cache.push.keep-clean'));
    if (pushing) push(cpu, line, 'cache.push', loose);
    if (!stays) cpu.caches.data.invalidate(line);
  }
}

function invalidateInstructions(cpu: Cpu, inScope: Scope): void {
  for (const line of cpu.caches.instruction.lines())
    if (inScope(line.address)) cpu.caches.instruction.invalidate(line);
  for (const address of cpu.rewritten) if (inScope(address)) cpu.rewritten.delete(address);
  if (has(CACR.DPI, cpu.control.cacr)) cpu.cite('cache.push.keep');
  clearBranches(cpu, 'all');
}

const CACHES = ['nc', 'dc', 'ic', 'bc'];
const SCOPES: Record<string, [bits: string, rule: RuleId, span: (cpu: Cpu) => number]> = {
  l: ['01', 'cache.scope.line', () => LINE],
  p: ['10', 'cache.scope.page', (cpu) => pageSizeOf(cpu.control.tc)],
  a: ['11', 'cache.scope.all', () => 2 ** 32],
};

const maintenance = [false, true].flatMap((pushing) =>
  Object.entries(SCOPES).flatMap(([suffix, [scope, rule, span]]) =>
    define({
      name: (pushing ? 'cpush' : 'cinv') + suffix,
      bits: `1111 0100 cc${binary(Number(pushing), 1)}${scope} rrr`,
      operands: [named('c', CACHES), ...(suffix === 'a' ? [] : [indirect('r')])],
      rule: 'supervisor.cache.instructions',
      privileged: true,
      execute(cpu, [caches, an]) {
        const origin = an?.mode === 'indirect' ? cpu.get(an.register) : 0;
        const inScope: Scope = (address) => (address ^ origin) >>> 0 < span(cpu);
        cpu.cite(pushing ? 'cache.push' : 'cache.invalidate');
        cpu.cite(rule);
        if (caches.value & 1) maintainData(cpu, inScope, pushing);
        const spares =
          suffix === 'p' &&
          (caches.value & 2) !== 0 &&
          setOf(origin) !== 0 &&
          cpu.either('cache.scope.page-set-0');
        if (caches.value & 2)
          invalidateInstructions(
            cpu,
            (address) => inScope(address) && !(spares && setOf(address) === 0),
          );
        flushPipeline(cpu);
      },
    }),
  ),
);

const scopeZero = define({
  name: undefined,
  bits: '1111 0100 ...00 ...',
  operands: [],
  rule: 'supervisor.cache.scope-zero',
  execute(cpu) {
    const vector = cpu.either('supervisor.cache.scope-zero') ? Vector.lineF : Vector.illegal;
    throw fault('exception.illegal', vector);
  },
});

export const CACHE_INSTRUCTIONS: Instruction[] = [...maintenance, ...scopeZero];

/** Another master's access, with SNOOP asserted. */
export function snoop(cpu: Cpu, address: number): void {
  cpu.cite('cache.snoop');
  for (const cache of Object.values(cpu.caches)) {
    const line = cache.find(address);
    if (line) cache.invalidate(line);
  }
}
