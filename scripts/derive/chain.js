// The methods of a chain.
import { documentation, typeList } from './helpers.js';

/** The members of a chain's interface. `lazyResult` is the type that `chain` takes the place of. */
export function methodSignatures(helper, signatures, lazyResult) {
  const lines = signatures.map(({ typeParameters, parameters, result }) => {
    const own = typeList(typeParameters.filter((parameter) => parameter !== 'T'));
    return `${helper.name}${own}(${parameters.replace('NoInfer<T>', 'T')}): ${result.replace(lazyResult, 'chain')};`;
  });
  return `${documentation(helper)}\n${lines.join('\n')}`;
}

function method({ name, isLazy, parameters }, exported) {
  const record = `openSource(this, '${name}')`;
  if (parameters.some((parameter) => parameter.startsWith('...'))) {
    const body = isLazy
      ? `link(followRule(${record}, ${name}Rule, args as never))`
      : `callWithSource(${name}, this, args)`;
    return `${name}(this: any, ...args: unknown[]) { return ${body}; }`;
  }
  const args = parameters.join(', ');
  const state = exported.has(`${name}Algorithm`)
    ? `${name}Algorithm(${record}, ${args})`
    : `followRule(${record}, ${name}Rule, [${args}])`;
  const declared = ['this', ...parameters].map((parameter) => `${parameter}: any`).join(', ');
  return `${name}(${declared}) { return ${isLazy ? `link(${state})` : `${name}(this, ${args})`}; }`;
}

export function deriveChain(helpers, _path, exported) {
  return `import type { chain } from './chain.js';

    export interface ChainMethods<T> extends IteratorObject<T, undefined, unknown> {
      ${helpers.map((helper) => methodSignatures(helper, helper.signatures, 'Helper')).join('\n')}
    }

    /** \`link\` makes a chain of a lazy helper's state. */
    export function createChainMethods(link: (state: HelperState) => unknown): Record<string, unknown> {
      'use strict';
      return { ${helpers.map((helper) => method(helper, exported)).join(',\n')} };
    }`;
}
