import { Command } from 'commander';
import { modelCore } from '../protocol/model-core.js';
import { serve as serveCore } from '../protocol/server.js';

export const serve = new Command('serve')
  .description('speak the exec protocol for the model')
  .action(() => serveCore(modelCore));
