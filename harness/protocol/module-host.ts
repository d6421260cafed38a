// Runs a `module:` core in a process of its own, where it can crash or hang without harm.
import { Console } from 'node:console';
import { pathToFileURL } from 'node:url';
import type { Core } from './messages.js';
import { serve } from './server.js';

globalThis.console = new Console(process.stderr);

try {
  const { default: core } = (await import(pathToFileURL(process.argv[2] ?? '').href)) as {
    default?: Partial<Core>;
  };
  if (typeof core?.run !== 'function')
    throw new Error('its default export must be an object with "registers" and "run"');
  await serve(core as Core);
} catch (error) {
  const [, place = ''] =
    (error instanceof Error &&
      error.stack?.split('\n').filter((line) => !line.includes('node:'))) ||
    [];
  console.error(String(error).split('\n')[0], place.trim());
  process.exit(1);
}
