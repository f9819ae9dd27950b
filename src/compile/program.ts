import type { AnyStage } from '../compose/stage.js';
import type { UnknownFunction } from '../engine/intrinsics.js';
import type { Scope } from './scope.js';
import * as support from './support/index.js';

interface Program extends Scope {
  /** A name for `value`, which goes in as an argument. */
  constant(value: unknown): string;
  /** Makes `body` a function of `source`. Nothing where code generation is forbidden. */
  link(body: string): AnyStage | undefined;
}

let isForbidden = false;
let programCount = 0;

function generate(text: string): UnknownFunction | undefined {
  if (isForbidden) return undefined;
  try {
    return Function('constants', text) as UnknownFunction;
  } catch {
    // Under a Content-Security-Policy, each further try would be reported as a violation.
    isForbidden = true;
    return undefined;
  }
}

export function createProgram(): Program {
  const constants: unknown[] = [];
  let variables = '';
  let variableCount = 0;
  const constant = (value: unknown): string => `c${constants.push(value) - 1}`;
  function variable(): string {
    variables += `var v${variableCount};`;
    return `v${variableCount++}`;
  }
  return {
    constant,
    support: (name) => constant(support[name]),
    variable,
    temporary: variable,
    link(body) {
      // Engines cache by text. The count gives each pipeline code tuned to its own callbacks.
      const factory = generate(`'use strict'; // ${programCount++}
        ${constants.map((_, i) => `const c${i} = constants[${i}];`).join('')}
        return function compiled(source) {
          ${variables}
          ${body}
        };`);
      return factory && (factory(constants) as AnyStage);
    },
  };
}
