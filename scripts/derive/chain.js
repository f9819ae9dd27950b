// Writes the methods of `chain`, and their types.
import { documentation, typeList } from './helpers.js';

/**
 * Writes a helper's overloads for the chain's interface. `lazyResult` names the type that a lazy helper returns, such
 * as 'Helper'. The method returns `chain` in its place.
 */
export function methodSignatures(helper, signatures, lazyResult) {
  const lines = signatures.map(({ typeParameters, parameters, result }) => {
    const own = typeList(typeParameters.filter((parameter) => parameter !== 'T'));
    return `${helper.name}${own}(${parameters.replace('NoInfer<T>', 'T')}): ${result.replace(lazyResult, 'chain')};`;
  });
  return `${documentation(helper)}\n${lines.join('\n')}`;
}

/**
 * Writes one method of `chain`. A lazy method, such as `map`, creates a state, the object that tracks its progress
 * through the source, and wraps that in a new chain. If src exports a `<name>State` function, that creates the state.
 * Otherwise `start` (src/protocol/start.ts) creates it from `<name>Rule`, which defines what to do with each item.
 */
function method({ name, isLazy, parameters }, exported) {
  const isVariadic = parameters.some((parameter) => parameter.startsWith('...'));
  const declared = isVariadic ? '...args: unknown[]' : parameters.map((parameter) => `${parameter}: any`);
  const args = isVariadic ? 'args' : `[${parameters}]`;
  const consumed = isVariadic ? `callWithSource(${name}, this, args)` : `${name}(this, ${parameters})`;
  const record = `openSource(this, '${name}')`;
  const state = exported.has(`${name}State`)
    ? `${name}State(${record}, ${args})`
    : `start(${record}, ${name}Rule, ${args})`;
  const body = isLazy ? `link(${state})` : consumed;
  return `${name}(this: any, ${declared}) { return ${body}; }`;
}

export function deriveChain(helpers, _path, exported) {
  return `import type { chain } from './chain.js';

    export interface ChainMethods<T> extends IteratorObject<T, undefined, unknown> {
      ${helpers.map((helper) => methodSignatures(helper, helper.signatures, 'Helper')).join('\n')}
    }

    /** \`link\` wraps a lazy helper's state in a new chain. */
    export function createChainMethods(link: (state: HelperState) => unknown): Record<string, unknown> {
      'use strict';
      return { ${helpers.map((helper) => method(helper, exported)).join(',\n')} };
    }`;
}
