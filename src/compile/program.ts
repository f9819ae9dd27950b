import type { AnyStage } from '../compose/stage.js';
import { runOrClose } from '../protocol/close.js';
import type { UnknownFunction } from '../protocol/types.js';
import type { Scope } from './fragment.js';

/** Collects the names that fragments ask for, and turns the finished text into a function. */
interface Program extends Scope {
  /** Nothing where code generation is forbidden. */
  link(run: string): AnyStage | undefined;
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
  const variables: string[] = [];
  const constant = (value: unknown): string => `c${constants.push(value) - 1}`;
  return {
    constant,
    variable: (initial) => `v${variables.push(initial) - 1}`,
    checked: (check) => `${constant(runOrClose)}(record0, ${constant(check)})`,
    link(run) {
      // Engines cache by text. The count gives each pipeline code tuned to its own callbacks.
      const factory = generate(`'use strict'; // ${programCount++}
        ${constants.map((_, i) => `const c${i} = constants[${i}];`).join('')}
        return function compiled(source) {
          ${variables.map((initial, i) => `var v${i} = ${initial};`).join('')}
          ${run}
        };`);
      return factory && (factory(constants) as AnyStage);
    },
  };
}
