import { closeOnError, iteratorClose } from '../protocol/close.js';
import { iteratorNext } from '../protocol/record.js';
import type { Fragment, Scope } from './fragment.js';
import { writeInnerOpen, writeSourceOpen } from './open.js';

function anyOf(conditions: readonly (string | undefined)[]): string {
  return conditions.filter(Boolean).join(' || ') || 'false';
}

/** The statements for one item, with a nested loop from the first flatMap on. */
function writeBody(scope: Scope, fragments: readonly Fragment[], depth: number): string {
  let text = '';
  for (let i = 0; i < fragments.length; i++) {
    const { body, stopWhen, flattens } = fragments[i];
    text += `${body}\n`;
    if (stopWhen) text += `if (${stopWhen}) break stop${depth};\n`;
    if (flattens) {
      return text + writeInnerOpen(scope, depth + 1) + writeLoop(scope, fragments.slice(i + 1), depth + 1);
    }
  }
  return text;
}

/**
 * Pushes the items of `record<depth>` through `fragments`. It closes as nested for-of loops do,
 * which is also how a chain of helpers closes.
 */
function writeLoop(scope: Scope, fragments: readonly Fragment[], depth: number): string {
  const { leaveWhen, result } = fragments[fragments.length - 1];
  // Only the first stage reads the source itself; the others get items that were read for them.
  const isSkipped = depth === 0 && fragments[0].skipWhen;
  return `
    var index${depth} = 0;
    ended${depth}: {
      stop${depth}: for (;;) {
        ${leaveWhen ? `if (${leaveWhen}) return ${result};` : ''}
        if (${anyOf(fragments.map((fragment) => fragment.closeWhen))}) break;
        if (array${depth} !== undefined) {
          if (!(index${depth} < array${depth}.length)) break ended${depth};
          value = array${depth}[index${depth}++];
        } else {
          step = ${scope.constant(iteratorNext)}(record${depth});
          if (step.done) break ended${depth};
          ${isSkipped ? `if (!(${isSkipped}))` : ''} value = step.value;
        }
        try {
          ${writeBody(scope, fragments, depth)}
        } catch (error) {
          throw ${scope.constant(closeOnError)}(record${depth}, error);
        }
      }
      ${scope.constant(iteratorClose)}(record${depth});
      ${depth > 0 ? `break stop${depth - 1};` : ''}
    }`;
}

/** The body of a function of `source`. `name` is the first stage's, which is the one that opens it. */
export function writeRun(scope: Scope, name: string, fragments: readonly Fragment[]): string {
  const checks = fragments.map((fragment) => fragment.check || '');
  return `
    var step, method, value = source;
    ${writeSourceOpen(scope, name, checks[0])}
    ${checks.slice(1).join('')}
    ${writeLoop(scope, fragments, 0)}
    return ${fragments[fragments.length - 1].result};`;
}
