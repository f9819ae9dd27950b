// Text that reads the next item into `value`, or leaves the block `ended<depth>`.
import { ifNative } from '../engine/native-iteration.js';
import { nativeCall } from '../engine/ordinary-function.js';
import { iteratorNext } from '../protocol/record.js';
import { iteratorStep } from '../protocol/step.js';
import type { Scope } from './fragment.js';

const generatorNext: unknown = ifNative((function* () {})().next);

export function writeArrayRead(depth: number): string {
  return `
    if (!(index${depth} < array${depth}.length)) break ended${depth};
    value = array${depth}[index${depth}++];`;
}

/** As `IteratorRecord` reads one. */
export function writeTypedArrayRead(scope: Scope): string {
  return `
    if (typedArray[index0] === undefined) { ${scope.constant(iteratorNext)}(record0); break ended0; }
    value = typedArray[index0++];`;
}

/** Generators get a call of their own, which the engine can make directly. */
export function writeIteratorRead(scope: Scope, depth: number, skipWhen = 'false'): string {
  const record = `record${depth}`;
  const cursor = `cursor${depth}`;
  const end = `break ended${depth};`;
  const knownNext = scope.constant(generatorNext);
  return `
    if (${record}.next === ${knownNext} && ${knownNext}.call === ${scope.constant(nativeCall)}) {
      step = ${knownNext}.call(${record}.iterator);
      if (step.done) ${end}
      value = step.value;
    } else if (${skipWhen}) {
      if (!${scope.constant(iteratorStep)}(${record}, ${cursor})) ${end}
    } else if ((value = ${cursor}.step()) === undefined && ${cursor}.done) ${end}`;
}
