// Text that reads the next item into `value`, or leaves the block `ended<depth>`.
import { ifNative } from '../engine/native-iteration.js';
import { iteratorNext } from '../protocol/record.js';
import type { Scope } from './fragment.js';

const generatorNext: unknown = ifNative((function* () {})().next);
const originalCall = Function.prototype.call;

export function writeArrayRead(depth: number): string {
  return `
    if (!(index${depth} < array${depth}.length)) break ended${depth};
    value = array${depth}[index${depth}++];`;
}

/** Generators get a call of their own, which the engine can make directly. */
export function writeIteratorRead(scope: Scope, depth: number, skipWhen = 'false'): string {
  const record = `record${depth}`;
  const knownNext = scope.constant(generatorNext);
  return `
    step = ${record}.next === ${knownNext} && ${knownNext}.call === ${scope.constant(originalCall)}
      ? ${knownNext}.call(${record}.iterator)
      : ${scope.constant(iteratorNext)}(${record});
    if (step.done) break ended${depth};
    if (!(${skipWhen})) value = step.value;`;
}
