// Generates the *.generated.ts files and the API reference from the helpers' own files. test/derived.test.ts fails
// while any of them is out of date.
import { format, resolveConfig } from 'prettier';
import ts from 'ts5';
import { deriveAsyncChain, deriveTwins } from './async.js';
import { deriveCatalog, deriveRuntime } from './plugin.js';
import { deriveChain } from './chain.js';
import { parse, readExports, readHelpers, specifierOf } from './helpers.js';
import { deriveOps } from './ops.js';
import { referencePages } from './reference.js';
import { deriveThunk } from './thunk.js';

const derivers = {
  'src/compose/ops/stages.generated.ts': deriveOps,
  'src/compose/chain-methods.generated.ts': deriveChain,
  'src/compose/thunk.generated.ts': deriveThunk,
  'src/async/twins.generated.ts': deriveTwins,
  'src/async/chain-methods.generated.ts': deriveAsyncChain,
  'src/plugin/find/catalog.generated.ts': deriveCatalog,
  'src/plugin/runtime/helpers.generated.ts': deriveRuntime,
};

/** Writes an import for each name that `code` uses without declaring or importing it. */
function importsFor(code, path, exported) {
  const [used, declared] = [new Set(), new Set()];
  (function visit(node) {
    if (node.escapedText) {
      const { parent } = node;
      const isTopLevel = !parent.parent?.parent || parent.parent.elements;
      if (ts.isExportSpecifier(parent)) return;
      if (parent.name !== node) used.add(node.text);
      else if (isTopLevel && !parent.expression) declared.add(node.text);
    }
    node.forEachChild(visit);
  })(parse(code));
  const namesByFile = new Map();
  for (const [name, { file, isType }] of exported) {
    if (used.has(name) && !declared.has(name))
      namesByFile.set(file, [...(namesByFile.get(file) ?? []), isType ? `type ${name}` : name]);
  }
  return [...namesByFile]
    .map(([file, names]) => `import { ${names.sort().join(', ')} } from '${specifierOf(file, path)}';\n`)
    .join('');
}

/** Maps each derived file's path to its text. */
export async function deriveFiles() {
  const helpers = readHelpers();
  const exported = readExports();
  const files = {};
  for (const [path, derive] of Object.entries(derivers)) {
    const code = derive(helpers, path, exported);
    const text = `// Written by \`npm run derive\` from the helpers' own files. Do not edit.\n${importsFor(code, path, exported)}${code}`;
    files[path] = await format(text, { ...(await resolveConfig(path)), filepath: path });
  }
  for (const [path, write] of Object.entries(referencePages))
    files[path] = await format(write(), { ...(await resolveConfig(path)), filepath: path });
  return files;
}
