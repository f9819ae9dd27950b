// Run after changing entries.js. A test fails while package.json is out of step with it.
import { readFileSync, writeFileSync } from 'node:fs';
import { manifestFields } from './entries.js';

const path = new URL('../package.json', import.meta.url);
const manifest = { ...JSON.parse(readFileSync(path, 'utf8')), ...manifestFields() };
writeFileSync(path, JSON.stringify(manifest, null, 2) + '\n');
