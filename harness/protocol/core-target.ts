// A core in this process, held to the same messages as one behind `exec:`.
import type { Observation, Target } from '../targets/target.js';
import { capabilitiesOf, observationOf } from './client.js';
import { type Core, PROTOCOL, setupOf } from './messages.js';
import { parseMessage } from './parse.js';

export function coreTarget(core: Core): Target {
  const { name = 'core', version = '', registers, capabilities: declared } = core;
  const capabilities = capabilitiesOf(
    parseMessage(
      JSON.stringify({ type: 'hello', protocol: PROTOCOL, registers, capabilities: declared }),
      'hello',
    ),
  );
  return {
    name,
    version,
    capabilities,
    async run(cases) {
      const observations: Observation[] = [];
      for (const each of cases) {
        const ending = await core.run(setupOf(each.vector, registers));
        if ('skip' in ending) observations.push({ kind: 'skipped', reason: ending.skip });
        else
          observations.push(
            observationOf(
              each,
              parseMessage(JSON.stringify({ type: 'result', id: 0, ...ending }), 'result'),
              capabilities,
            ),
          );
      }
      return observations;
    },
  };
}
