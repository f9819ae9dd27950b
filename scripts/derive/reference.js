// Writes the API reference pages in docs/, from the TSDoc of each export.
import { readFileSync } from 'node:fs';
import ts from 'ts5';
import { installersOf } from './plugin.js';
import { parse } from './helpers.js';

/** Returns the names that the file `index` re-exports, each with the file that it comes from. */
function exportsOf(index) {
  const folder = index.replace(/[^/]*$/, '');
  return [...readFileSync(index, 'utf8').matchAll(/^export (type )?\{([^}]*)\} from '(.*)\.js'/gm)].flatMap(
    ([, isType, names, path]) =>
      names.match(/\w+/g).map((name) => ({ name, isType: !!isType, file: `${folder}${path}.ts` })),
  );
}

/**
 * Writes a line for each way to call the function. Overloads that differ only by trailing parameters share one line,
 * which marks those parameters as optional.
 */
function writeSignatures(name, functions) {
  const implementation = functions.at(-1);
  const overloads = functions.length > 1 ? functions.slice(0, -1) : functions;
  const lists = overloads.map(({ parameters }) => parameters);
  const keyOf = (list) => list.map((parameter) => `${parameter.name.getText()},`).join('');
  const variadic = lists.findLast((list) => list.at(-1)?.dotDotDotToken);
  const longest = variadic
    ? [variadic]
    : lists.filter(
        (list) => !lists.some((other) => other.length > list.length && keyOf(other).startsWith(keyOf(list))),
      );
  const lines = longest.map((list) => {
    const shorter = lists.filter((other) => keyOf(list).startsWith(keyOf(other)));
    const parameters = list.map((parameter, i) => {
      const text = parameter.name.getText();
      const initial = implementation.parameters
        .find((each) => each.name.getText() === text)
        ?.initializer?.getText();
      if (parameter.dotDotDotToken) return `...${text}`;
      if (initial && initial !== 'undefined') return `${text} = ${initial}`;
      return initial || shorter.some((other) => !other[i] || other[i].questionToken) ? `${text}?` : text;
    });
    return `${name}(${parameters.join(', ')})`;
  });
  return [...new Set(lines)].join('\n');
}

const hasTypes = (node) => ts.isTypeNode(node) || !!node.forEachChild(hasTypes);

const languageOf = (code) => (hasTypes(parse(code)) ? 'ts' : 'js');

function writeEntry({ name, isType, file }, note) {
  const nodes = parse(readFileSync(file, 'utf8')).statements.filter(
    (node) =>
      (node.name ?? node.declarationList?.declarations[0].name)?.text === name &&
      !ts.isInterfaceDeclaration(node),
  );
  const [description, example] = nodes[0].jsDoc[0]
    .getText()
    .replace(/^\/\*\*|^ \*\/?[ ]?/gm, '')
    .split('@example')
    .map((part) => part.trim());
  // An exported constant, such as `compile`, is a function expression inside a cast.
  const functions = nodes.map((node) => node.declarationList?.declarations[0].initializer.expression ?? node);
  const signature = isType
    ? `type ${name}<${nodes[0].typeParameters.map((each) => each.getText()).join(', ')}>`
    : writeSignatures(name, functions);
  return `### \`${name}\`\n\n\`\`\`text\n${signature}\n\`\`\`\n\n${description}\n\n\`\`\`${languageOf(example)}\n${example}\n\`\`\`\n\n${note ?? ''}`;
}

function noteOn({ name, file }) {
  if (['from', 'concat', 'zip', 'zipKeyed'].includes(name) && !file.includes('async'))
    return `The polyfill installs it as the standard \`Iterator.${name}\`.`;
  const { isStandard, isExtension } = /^src\/\.\/(adapters|consumers)/.test(file)
    ? installersOf({ name })
    : {};
  if (isExtension)
    return `The polyfill installs it as an iterator method${isStandard ? ', which extends the standard one' : ', which the standard lacks'}.`;
  return isStandard ? 'It is also a standard iterator method, which the polyfill installs.' : undefined;
}

/** Each of `sections` is an array of a heading, an introduction, and the exports to describe. */
function writePage(title, introduction, sections) {
  const links = (entries) => entries.map(({ name }) => `[\`${name}\`](#${name.toLowerCase()})`).join(', ');
  return `<!-- Written by \`npm run derive\` from the TSDoc in the source. Do not edit. -->

# ${title}

${introduction}

${sections.map(([heading, , entries]) => `- **${heading}:** ${links(entries)}`).join('\n')}

${sections.map(([heading, lead, entries]) => `## ${heading}\n\n${lead}\n\n${entries.map((entry) => writeEntry(entry, noteOn(entry))).join('\n\n')}`).join('\n\n')}`;
}

function writeMainPage() {
  const all = exportsOf('src/index.ts');
  const from = (folder) => all.filter(({ file, isType }) => !isType && file.includes(`/${folder}/`));
  return writePage(
    'API reference',
    `Import these from \`iterfuse\`, unless an example shows otherwise. [The guide](guide.md) explains the terms, and [the rules](rules.md) say what
all helpers have in common. [\`iterfuse/async\`](api-async.md), [\`iterfuse/stdlib\`](api-stdlib.md) and [the plugin](plugin-setup.md) have their own pages.

Each lazy helper and each consumer comes in three more forms, with the same meaning. With \`map\` as the example, they are the method
\`chain(source).map(fn)\`, the stage \`map(fn)\` from \`iterfuse/ops\`, and the async twin \`map(source, fn)\` from \`iterfuse/async\`.`,
    [
      [
        'Lazy helpers',
        'Each returns an iterator, and reads its source only as that iterator is read.',
        from('adapters'),
      ],
      ['Consumers', 'Each reads its source at once, and returns a result.', from('consumers')],
      [
        'Making and combining sources',
        'These are not methods of `chain`, and not in `iterfuse/ops`.',
        from('sources'),
      ],
      [
        'Composing',
        '[The guide](guide.md#which-style-to-use) says which of these to choose.',
        [...from('compose'), ...exportsOf('src/compile/index.ts')],
      ],
      [
        'Installing',
        'This is the callable form of [the polyfill](polyfill.md).',
        exportsOf('polyfills/entries/install.ts'),
      ],
      [
        'Types',
        '`chain<T>` is the type of what `chain` returns. [The rules](rules.md#typescript) have notes on TypeScript.',
        all.filter(({ isType }) => isType),
      ],
    ],
  );
}

function writeAsyncPage() {
  const all = exportsOf('src/async/index.ts');
  const isOwn = ({ file }) => file.includes('/adapters/');
  return writePage(
    'API reference for async sources',
    `Import these from \`iterfuse/async\`. [Async sources](async.md) introduces them. The entry also has a twin of every
[lazy helper](api.md#lazy-helpers) and [consumer](api.md#consumers), with the same name and arguments. Its callbacks may be async, and its consumers return promises.`,
    [
      [
        'Helpers for async work',
        'Each is lazy, and is a method of the async `chain` too. A time is in milliseconds, from 0 to 2^31-1, or `Infinity` for no limit.',
        all.filter(isOwn),
      ],
      [
        'Chaining and combining',
        'These differ a little from the sync functions of the same names.',
        all.filter((entry) => !isOwn(entry) && !entry.isType),
      ],
      ['Types', '`chain<T>` is the type of what `chain` returns.', all.filter(({ isType }) => isType)],
    ],
  );
}

const writeStdlibPage = () =>
  writePage(
    'API reference for iterfuse/stdlib',
    `These replace ten functions of the @stdlib library, one for one. Read [Move from @stdlib](recipes.md#move-from-stdlib) for how they behave.`,
    [['Replacements', 'Import them from `iterfuse/stdlib`.', exportsOf('src/stdlib/index.ts')]],
  );

export const referencePages = {
  'docs/api.md': writeMainPage,
  'docs/api-async.md': writeAsyncPage,
  'docs/api-stdlib.md': writeStdlibPage,
};
