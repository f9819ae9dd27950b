import { closeOnError, iteratorClose } from '../protocol/close.js';
import type { Fragment, Scope } from './fragment.js';
import { writeInnerOpen, writeSourceOpen } from './open.js';
import { writeArrayRead, writeIteratorRead, writeTypedArrayRead } from './read.js';

/** The statements for one item, with a nested loop from the first flatMap on. */
function writeBody(scope: Scope, fragments: readonly Fragment[], depth: number): string {
  let text = '';
  for (let i = 0; i < fragments.length; i++) {
    const { body, stopWhen, flattens } = fragments[i];
    text += `${body}\n`;
    if (stopWhen) text += `if (${stopWhen}) break stop${depth};\n`;
    if (flattens) {
      const inner = depth + 1;
      const read = `if (array${inner} !== undefined) { ${writeArrayRead(inner)} } else { ${writeIteratorRead(scope, inner)} }`;
      return text + writeInnerOpen(scope, inner) + writeLoop(scope, fragments.slice(i + 1), inner, read);
    }
  }
  return text;
}

/**
 * Pushes the items of `record<depth>` through `fragments`. It closes as nested for-of loops do,
 * which is also how a chain of helpers closes.
 */
function writeLoop(scope: Scope, fragments: readonly Fragment[], depth: number, read: string): string {
  const { leaveWhen, result } = fragments[fragments.length - 1];
  const exits = fragments.map(({ closeWhen }) => (closeWhen ? `if (${closeWhen}) break;` : ''));
  return `
    var index${depth} = 0;
    ended${depth}: {
      stop${depth}: for (;;) {
        ${leaveWhen ? `if (${leaveWhen}) return ${result};` : ''}
        ${exits.join('')}
        ${read}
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

/**
 * The body of a function of `source`. `name` is the first stage's, which is the one that opens it.
 * Arrays and typed arrays each get a copy of the outer loop, so that it has no call that is not inlined.
 */
export function writeRun(scope: Scope, name: string, fragments: readonly Fragment[]): string {
  const checks = fragments.map((fragment) => fragment.check || '');
  return `
    var step, method, typedArray, value = source;
    ${writeSourceOpen(scope, name, checks[0])}
    ${checks.slice(1).join('')}
    if (array0 !== undefined) {
      ${writeLoop(scope, fragments, 0, writeArrayRead(0))}
    } else if ((typedArray = record0.typedArray) !== undefined) {
      ${writeLoop(scope, fragments, 0, writeTypedArrayRead(scope))}
    } else {
      ${writeLoop(scope, fragments, 0, writeIteratorRead(scope, 0, fragments[0].skipWhen))}
    }
    return ${fragments[fragments.length - 1].result};`;
}
