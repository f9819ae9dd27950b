// Writes the build plugin's catalog of helpers, and each helper's exports in the plugin's runtime, which is the module
// that the plugin's output imports.
import { tsImport } from 'tsx/esm/api';
import { specifierOf } from './helpers.js';

const { standardMethods } = await tsImport('../../polyfills/standard-methods.ts', import.meta.url);
const { extensionMethods } = await tsImport('../../polyfills/extension-methods.ts', import.meta.url);

export const installersOf = ({ name }) => ({
  isStandard: Object.hasOwn(standardMethods, name),
  isExtension: Object.hasOwn(extensionMethods, name),
});

export function deriveCatalog(helpers) {
  const rows = helpers.map((helper) => {
    const { isStandard, isExtension } = installersOf(helper);
    return `{ name: '${helper.name}', define: ${helper.name}Rule, isLazy: ${helper.isLazy}, isStandard: ${isStandard}, isExtension: ${isExtension} },`;
  });
  return `import type { Helper } from './types.js';

    export const helpers: readonly Helper[] = [${rows.join('\n')}];`;
}

export function deriveRuntime(helpers, path) {
  const from = (file) => `from '${specifierOf(file, path)}';`;
  const installed = helpers.filter((helper) => Object.values(installersOf(helper)).includes(true));
  return `import { createMethodCache } from './methods.js';

    ${helpers.map(({ name, file }) => `export { ${name}, ${name}Rule } ${from(file)}`).join('\n')}
    export { ${helpers.map(({ name }) => `${name} as ${name}Stage`)} } ${from('src/compose/ops/index.ts')}

    ${installed.map(({ name }) => `export const ${name}Method = /* @__PURE__ */ createMethodCache('${name}');`).join('\n')}`;
}
