// Writes the async version, or twin, of each lazy helper and consumer, and the types of the async chain's methods.
import { methodSignatures } from './chain.js';
import { documentation, isCallOf, rewriteExample, typeList } from './helpers.js';

const toAsync = (text) =>
  text
    .replace(/\bSource</g, 'AsyncInput<')
    .replace(/\b(Helper|Callback|BoundCallback|Reducer)</g, 'Async$1<')
    .replace(/=> U\b/, '=> Awaitable<U>');

function signaturesOf({ signatures, isLazy }) {
  return signatures.map((signature) => ({
    ...signature,
    parameters: toAsync(signature.parameters),
    result: isLazy ? toAsync(signature.result) : `Promise<${signature.result}>`,
  }));
}

function exampleOf(helper) {
  const code = rewriteExample(helper, (node, ts) => {
    if (isCallOf(node, helper.name)) return `await ${node.getText()}`;
    const spread = ts.isArrayLiteralExpression(node) && node.elements[0]?.expression;
    return spread && isCallOf(spread, helper.name) && `await toArray(${spread.getText()})`;
  });
  return `import { ${helper.name}${helper.isLazy ? ', toArray' : ''} } from 'iterfuse/async';\n${code}`;
}

/**
 * Writes a helper's twin. The twin calls a dedicated `<name>Async` function if src exports one. Otherwise it shares
 * `<name>Rule`, which defines what to do with each item, with the sync helper.
 */
function twin(helper, exported) {
  const { name, isLazy } = helper;
  const run = isLazy
    ? `adaptAsync(source, '${name}', ${name}Rule, args)`
    : `consumeAsync(source, '${name}', ${name}Rule, args)`;
  const overloads = signaturesOf(helper).map(
    ({ typeParameters, source, item, parameters, result }) =>
      `export function ${name}${typeList(typeParameters)}(${source}: AsyncInput<${item}>, ${parameters}): ${result};`,
  );
  return `${documentation(helper, exampleOf(helper))}
    ${overloads.join('\n')}
    export function ${name}(source: any, ...args: any[]): any {
      return ${exported.has(`${name}Async`) ? `${name}Async(source, args[0])` : run};
    }`;
}

export const deriveTwins = (helpers, _path, exported) =>
  `\n${helpers.map((helper) => twin(helper, exported)).join('\n\n')}`;

export function deriveAsyncChain(helpers) {
  return `import type { chain } from './chain.js';

    export interface AsyncChainMethods<T> {
      ${helpers.map((helper) => methodSignatures(helper, signaturesOf(helper), 'AsyncHelper')).join('\n')}
    }`;
}
