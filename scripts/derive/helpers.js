// Reads the TSDoc and signatures of each lazy helper (such as `map`) and consumer (such as `reduce`). The other scripts
// in this folder use them to generate code and docs, such as each helper's async version.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'ts5';

export const parse = (text) => ts.createSourceFile('', text, ts.ScriptTarget.Latest, true);

const textsOf = (nodes = []) => nodes.map((node) => node.getText());

function readHelper(name, file) {
  const declarations = parse(readFileSync(file, 'utf8')).statements.filter(
    (node) => node.name?.text === name,
  );
  const implementation = declarations.at(-1);
  const [description, example] = declarations[0].jsDoc[0].getText().split(' * @example\n');
  return {
    name,
    file,
    isLazy: file.includes('/adapters/'),
    description,
    /** The example's code, without its first line, which is the import. */
    example: example
      .replace(/^ \*\/?[ ]?/gm, '')
      .replace(/.*\n/, '')
      .trim(),
    parameters: implementation.parameters
      .slice(1)
      .map((node) => (node.dotDotDotToken ? '...' : '') + node.name.text),
    signatures: (declarations.length > 1 ? declarations.slice(0, -1) : declarations).map((node) => ({
      typeParameters: textsOf(node.typeParameters),
      source: node.parameters[0].name.text,
      item: node.parameters[0].type.typeArguments[0].getText(),
      parameters: textsOf(node.parameters.slice(1)).join(', '),
      result: node.type.getText(),
    })),
  };
}

export function readHelpers() {
  const exported = readFileSync('src/index.ts', 'utf8').matchAll(
    /\{ (\w+) \} from '\.\/((?:adapters|consumers).*)\.js'/g,
  );
  return [...exported].map(([, name, path]) => readHelper(name, `src/${path}.ts`));
}

/** Maps each exported name that generated code may import to the file under src that declares it. */
export function readExports() {
  const files = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter(
      (file) => file.endsWith('.ts') && !/\/(stdlib|compile|plugin)\/|async\/chain|generated/.test(file),
    )
    .sort();
  const pattern = /^export (?:async )?(type|interface|function|const|class) (\w+)/gm;
  return new Map(
    files.flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, kind, name]) => [
        name,
        { file, isType: /type|interface/.test(kind) },
      ]),
    ),
  );
}

export const specifierOf = (file, importer) =>
  posix
    .relative(posix.dirname(importer), file)
    .replace(/^(?!\.)/, './')
    .replace(/ts$/, 'js');

export const typeList = (names) => (names.length > 0 ? `<${names.join(', ')}>` : '');

/** Returns a TSDoc comment with the helper's description, and with `example` if there is one. */
export function documentation({ description }, example) {
  return example
    ? `${description} * @example\n${example.replace(/^/gm, ' * ')}\n */`
    : `${description.replace(/ \*\n$/, '')} */`;
}

/**
 * Returns the helper's example, rewritten. If `rewrite` returns text for a syntax node, that text replaces the node.
 */
export function rewriteExample({ example }, rewrite) {
  const edits = [];
  (function visit(node) {
    const text = rewrite(node, ts);
    if (text) edits.unshift([node.getStart(), node.end, text]);
    else node.forEachChild(visit);
  })(parse(example));
  return edits.reduce((code, [start, end, text]) => code.slice(0, start) + text + code.slice(end), example);
}

export const isCallOf = (node, name) => ts.isCallExpression(node) && node.expression.getText() === name;
