import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { execute } from '../test/engines/engines.js';
import { engines } from './launch.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(2);
}

/** Reads the command line, and installs the other libraries if they are missing. */
export function readOptions(defaults) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      suite: { type: 'string', default: 'core' },
      engine: { type: 'string', default: 'node' },
      only: { type: 'string' },
      rounds: { type: 'string', default: defaults.rounds },
      chart: { type: 'string' },
    },
  });
  const chosen = values.engine.split(',').map((name) => engines[name]);
  if (!chosen.every((engine) => engine?.binary))
    fail(`--engine takes ${Object.keys(engines).join(', ')}. See .ci/run for how to install them.`);
  if (!existsSync(pathOf(`${values.suite}/report.js`)))
    fail('--suite is core, methods, forms, steps, lengths, jobs or async.');
  if (!(values.rounds >= 1)) fail('--rounds is at least 1.');
  if (!existsSync(pathOf('node_modules'))) execute('npm', ['ci', '--prefix', pathOf('.')]);
  return { ...values, only: values.only?.split(','), chosen, positionals };
}
