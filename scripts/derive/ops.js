// Writes the functions of iterfuse/ops. Each returns a stage, which is a function that takes the source: `map(source,
// fn)` becomes `map(fn)(source)`.
import { documentation, isCallOf, rewriteExample, specifierOf, typeList } from './helpers.js';

const mentionsItem = (text) => /\bT\b/.test(text);
const withItem = (text, item) => text.replace(/\bT\b/g, item);

/**
 * Turns a helper's signature into the signature of its iterfuse/ops form. If no argument mentions the item type `T`, as
 * in `take(3)`, then `T` becomes a type parameter of the returned stage.
 */
export function stageSignature({ isLazy }, { typeParameters, item, parameters, result }) {
  const others = typeParameters.filter((parameter) => parameter !== 'T');
  const receiver = isLazy ? '' : 'this: void | object, ';
  const declare = (outer, args, inner, source, returned) => ({
    typeParameters: outer,
    parameters: args,
    result: `${inner}(${receiver}source: ${source}) => ${returned}`,
  });

  if (parameters.includes('Holding<O, T>')) {
    return declare(
      others,
      withItem(parameters.replace('Holding<O, T>', 'O'), 'O[number]'),
      '',
      'Source<O[number]>',
      withItem(result, 'O[number]'),
    );
  }
  if (item === 'T' && !mentionsItem(parameters))
    return declare(others, parameters, '<T>', 'Source<T>', result);
  const passesItemsOn = mentionsItem(result) && !parameters.includes('Reducer<T, T>');
  if (passesItemsOn || parameters.includes('Guard<')) {
    // `T` is inferred from the helper's callback, so it may be too wide: `(x: unknown) => boolean` makes it `unknown`.
    // `Item` keeps the items' real type for the result. `Source<T>` is in the union so that TypeScript can infer an
    // inline callback's parameter from the previous stage.
    const returned = withItem(result, 'Item').replace(/\bS\b/, 'Narrowed<Item, S>');
    return declare(typeParameters, parameters, '<Item extends T = T>', 'Source<Item> | Source<T>', returned);
  }
  return declare(typeParameters, parameters, '', `Source<${item}>`, result);
}

function stage(helper) {
  const { name } = helper;
  const example = rewriteExample(helper, (node) => {
    if (!isCallOf(node, name)) return undefined;
    const [source, ...args] = node.arguments.map((argument) => argument.getText());
    return `pipe(${source}, ${name}(${args.join(', ')}))`;
  });
  return `${documentation(helper, `import { pipe } from 'iterfuse';\nimport { ${name} } from 'iterfuse/ops';\n${example}`)}
    ${helper.signatures
      .map((signature) => stageSignature(helper, signature))
      .map(
        ({ typeParameters, parameters, result }) =>
          `export function ${name}${typeList(typeParameters)}(${parameters}): ${result};`,
      )
      .join('\n')}
    export function ${name}(...args: unknown[]): AnyStage {
      return dataLast('${name}', ${name}Helper, ${name}Rule, args);
    }`;
}

export function deriveOps(helpers, path) {
  const imports = helpers.map(
    ({ name, file }) => `import { ${name} as ${name}Helper } from '${specifierOf(file, path)}';`,
  );
  return `${imports.join('\n')}\n\n${helpers.map(stage).join('\n\n')}`;
}
