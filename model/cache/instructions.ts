import { binary } from '../bits.js';
import { define, type Instruction } from '../decode/instruction.js';
import { indirect, named } from '../decode/operands.js';
import { fault, Vector } from '../exceptions/exception.js';

const CACHES = ['nc', 'dc', 'ic', 'bc'];
const SCOPES = { l: '01', p: '10', a: '11' };

// No line can be valid while cached accesses are not modelled, so there is nothing to push.
const maintenance = ['cinv', 'cpush'].flatMap((name, push) =>
  Object.entries(SCOPES).flatMap(([suffix, scope]) =>
    define({
      name: name + suffix,
      bits: `1111 0100 cc${binary(push, 1)}${scope} rrr`,
      operands: [named('c', CACHES), ...(suffix === 'a' ? [] : [indirect('r')])],
      rule: 'supervisor.cache.instructions',
      privileged: true,
      execute: () => undefined,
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
