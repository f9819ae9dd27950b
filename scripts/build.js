// Run from the project's root.
import { rmSync } from 'node:fs';
import { buildLegacyEntry, buildScripts } from './build-es5.js';
import { buildForBundlers } from './build-for-bundlers.js';
import { buildModules, compiled } from './build-modules.js';
import { stubFolders } from './entries.js';

for (const folder of ['dist', compiled, ...stubFolders]) rmSync(folder, { recursive: true, force: true });
await buildModules();
await buildLegacyEntry();
buildForBundlers();
await buildScripts();
