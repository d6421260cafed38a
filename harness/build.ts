// Builds dist/ for the package: few files, with the rules and schemas compiled, so that it starts quickly.
import { copyFileSync, rmSync } from 'node:fs';
import standalone from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';
import { catalogue, PRECOMPILED } from './load/catalogue.js';
import { compiledPath, compiler, compileSchema, SCHEMA_NAMES } from './load/validators.js';
import { modulePath, shipped } from './paths.js';
import { writeOutput } from './report/output.js';

rmSync(shipped('dist'), { recursive: true, force: true });
await build({
  entryPoints: ['index', 'cli/main', 'fuzz/worker', 'protocol/module-host'].map(modulePath),
  // Shared chunks land beside paths.js's own place, which is what it counts on.
  outbase: shipped('harness'),
  outdir: shipped('dist', 'harness'),
  bundle: true,
  splitting: true,
  packages: 'external',
  // Every command reads YAML, and loading that library's 70 files took a fifth of a short run.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  absWorkingDir: shipped(),
  format: 'esm',
  platform: 'node',
  target: 'node20',
});
copyFileSync(shipped('node_modules', 'yaml', 'LICENSE'), shipped('dist', 'yaml.LICENSE'));
writeOutput(PRECOMPILED, JSON.stringify([...catalogue()]));
for (const name of SCHEMA_NAMES)
  writeOutput(compiledPath(name), standalone.default(compiler(), compileSchema(name)));
