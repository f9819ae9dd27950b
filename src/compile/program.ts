import type { AnyStage } from '../compose/stage.js';
import type { UnknownFunction } from '../engine/intrinsics.js';
import type { Scope } from './scope.js';
import * as support from './support/index.js';

interface Program extends Scope {
  /** Returns a name by which the generated code can use `value`. The value is passed in, and never becomes text. */
  constant(value: unknown): string;
  /** Compiles `body` as a function of `source`. Returns undefined where code generation is forbidden. */
  link(body: string): AnyStage | undefined;
}

let isForbidden = false;
let programCount = 0;

function generate(text: string): UnknownFunction | undefined {
  if (isForbidden) return undefined;
  try {
    return Function('constants', text) as UnknownFunction;
  } catch {
    // Don't try again: under a Content-Security-Policy, each attempt would be reported as a violation.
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
      // Engines cache compiled code by its text. The counter makes each text unique, so that each pipeline is
      // optimised for its own callbacks.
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
