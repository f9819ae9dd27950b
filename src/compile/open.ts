// Text that opens `value` as `record<depth>`, and sets `array<depth>` if it can be read by index.
import { innerFallback, openInner } from '../adapters/flat-map.js';
import { openToResume } from '../consumers/read-into.js';
import { isObject, iteratorKey } from '../engine/intrinsics.js';
import { isPlainArray, sampleArrayIterator } from '../engine/native-iteration.js';
import { getIteratorFlattenable, openSource, syncFallback } from '../protocol/open.js';
import { IteratorRecord } from '../protocol/record.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { Scope } from './fragment.js';

/** Reads the iterator method in the generated code, where the engine sees few kinds of source. */
function writeOpen(scope: Scope, depth: number, name: string, open: string): string {
  return `
    var record${depth}, array${depth};
    method = ${scope.constant(isObject)}(value) ? value[${scope.constant(iteratorKey)}] : undefined;
    if (${scope.constant(isPlainArray)}(value, method)) {
      record${depth} = ${scope.constant(new IteratorRecord(name, sampleArrayIterator))};
      array${depth} = value;
    } else {
      record${depth} = ${open};
      ${writeStart(scope, depth)}
    }`;
}

function writeStart(scope: Scope, depth: number): string {
  return `var cursor${depth} = ${scope.constant(getIteratorDirect)}(record${depth}); array${depth} = record${depth}.array;`;
}

export function writeInnerOpen(scope: Scope, depth: number): string {
  const open = `${scope.constant(openInner)}(value, method, ${scope.constant(innerFallback)})`;
  return writeOpen(scope, depth, 'flatMap', open);
}

/** `name` and `check` are the first stage's, which checks its arguments before it fetches `next`. */
export function writeSourceOpen(scope: Scope, name: string, check: string): string {
  if (name === 'readInto') {
    return `var array0, record0 = ${scope.constant(openToResume)}(value, function (record) { record0 = record; ${check} }); ${writeStart(scope, 0)}`;
  }
  if (check) {
    return `var array0, record0 = ${scope.constant(openSource)}(value, ${scope.constant(name)}); ${check} ${writeStart(scope, 0)}`;
  }
  const open = (source: string | object, method: unknown): IteratorRecord =>
    isObject(source)
      ? getIteratorFlattenable(source, method, name, 'source', syncFallback)
      : openSource(source as string, name);
  return writeOpen(scope, 0, name, `${scope.constant(open)}(value, method)`);
}
