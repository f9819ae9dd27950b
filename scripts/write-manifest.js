// Run from the project's root after changing entries.js. A test fails while package.json is out of step.
import { readFileSync } from 'node:fs';
import { manifestFields } from './entries.js';
import { writeJson } from './write.js';

writeJson('package.json', { ...JSON.parse(readFileSync('package.json', 'utf8')), ...manifestFields() });
