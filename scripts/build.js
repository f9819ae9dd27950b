// Run from the project's root.
import { rmSync } from 'node:fs';
import { buildEs5 } from './build-es5.js';
import { buildModules, compiled } from './build-modules.js';
import { stubFolders } from './entries.js';

for (const folder of ['dist', compiled, ...stubFolders]) rmSync(folder, { recursive: true, force: true });
await buildModules();
await buildEs5();
