// Turns the examples of the docs and the TSDoc into programs. `expression; // => value` becomes
// an assertion, and `statement; // throws Kind` too.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import ts from 'ts5';

function filesIn(folder, extension) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file}`);
}

function examplesIn(files, pattern) {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return [...text.matchAll(pattern)].map((match) => ({
      place: `${file}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
    }));
  });
}

export const markdownFiles = ['README.md', ...filesIn('docs', '.md')];

export const markdownExamples = examplesIn(markdownFiles, /^```js\n([^]*?)^```/gm);

export const typeScriptExamples = examplesIn(markdownFiles, /^```ts\n([^]*?)^```/gm);

export const tsdocExamples = examplesIn(
  [...filesIn('src', '.ts'), ...filesIn('polyfills', '.ts')],
  /@example\n([^]*?)\*\//g,
).map(({ place, code }) => ({ place, code: code.replace(/^ *\* ?/gm, '') }));

/** The program's default export says how many of its assertions held. */
export function toProgram(source) {
  const code = ts.transpile(source, { target: 'esnext', module: 'esnext' });
  const statements = parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body.map(
    ({ start, end }) => {
      const statement = code.slice(start, end);
      const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(end)) ?? [];
      if (kind === '=>') return `assert.deepStrictEqual(${statement.slice(0, -1)}, ${expected}); held++;`;
      return kind ? `assert.throws(() => { ${statement} }, ${expected}); held++;` : statement;
    },
  );
  return `import assert from 'node:assert'; let held = 0;\n${statements.join('\n')}\nexport default held;`;
}
