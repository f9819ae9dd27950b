// Run from the project's root after changing a helper's TSDoc or signatures, or entries.js.
import { readFileSync } from 'node:fs';
import { deriveFiles } from './derive/index.js';
import { manifestFields } from './entries.js';
import { write, writeJson } from './write.js';

for (const [path, text] of Object.entries(await deriveFiles())) write(path, text);
writeJson('package.json', { ...JSON.parse(readFileSync('package.json', 'utf8')), ...manifestFields() });
