// Loads CommonJS modules, and our TypeScript, into another realm.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, relative, resolve } from 'node:path';
import vm from 'node:vm';
import ts from 'ts5';
import { write } from '../../scripts/write.js';

const scripts = new Map();

/** Our files go to disk with a source map, so that coverage sees what runs in other realms. */
function compile(path) {
  let [filename, text] = [path, readFileSync(path, 'utf8')];
  if (path.endsWith('.ts')) {
    const compilerOptions = {
      module: 'commonjs',
      target: 'es2022',
      useDefineForClassFields: false,
      sourceMap: true,
    };
    const { outputText, sourceMapText } = ts.transpileModule(text, { compilerOptions });
    filename = resolve('.cache/realm', relative('.', path).replace(/ts$/, 'js'));
    text = outputText.replace(/sourceMappingURL=.*/, `sourceMappingURL=${basename(filename)}.map`);
    write(filename, text);
    write(`${filename}.map`, JSON.stringify({ ...JSON.parse(sourceMapText), sources: [path] }));
  }
  return { filename, text };
}

/** Spaces take their place, so that the source map still holds. */
const withoutDirectives = (text) => text.replace(/(['"])use strict\1/g, (found) => ' '.repeat(found.length));

/** The exports of a fresh copy of `specifier`: a package, or a path from the project's root. */
export function loadInto(context, specifier, { isSloppy = false } = {}) {
  const modules = new Map();
  function load(path) {
    if (!modules.has(path)) {
      if (!scripts.has(path)) scripts.set(path, compile(path));
      const { filename, text } = scripts.get(path);
      const module = { exports: {} };
      modules.set(path, module);
      const find = (name) =>
        path.endsWith('.ts')
          ? resolve(dirname(path), name.replace(/js$/, 'ts'))
          : createRequire(path).resolve(name);
      const run = vm.compileFunction(
        isSloppy ? withoutDirectives(text) : text,
        ['module', 'exports', 'require'],
        {
          filename,
          parsingContext: context,
        },
      );
      run(module, module.exports, (name) => load(find(name)));
    }
    return modules.get(path).exports;
  }
  return load(
    specifier.endsWith('.ts') ? resolve(specifier) : createRequire(import.meta.url).resolve(specifier),
  );
}
