// Text that reads the next item of a record into `value`, or leaves the loop.
import { iteratorKey } from '../engine/intrinsics.js';
import { isNative, isUntouchedArrayIterator, nativeCall } from '../engine/native-iteration.js';
import { iteratorNext, type IteratorRecord } from '../protocol/record.js';
import { Status } from '../protocol/state.js';
import type { Scope } from './program.js';

const builtInNexts = [(function* () {})(), [].keys(), new Map().keys(), new Set().keys()]
  .map(({ next }): unknown => next)
  .filter((next) => isNative(next, 'next'));

/** Short cut: a built-in `next` always gives an object, and the engine can inline a call that only this loop makes. */
const findBuiltInNext = ({ next, hasOrdinaryNext }: IteratorRecord): unknown =>
  hasOrdinaryNext && builtInNexts.indexOf(next) >= 0 && next;

const typedArrayValues = Int8Array.prototype[iteratorKey];

// Some old engines give typed arrays the array's own method, which any array-like can borrow.
const hasOwnTypedValues = typedArrayValues !== [][iteratorKey] && isNative(typedArrayValues, 'values');

/** Short cut: `method` made the record's iterator over a typed array, and nobody can tell if that is read by index. */
export const isOverTypedArray = ({ iterator, next }: IteratorRecord, method: unknown): boolean =>
  hasOwnTypedValues && method === typedArrayValues && isUntouchedArrayIterator(iterator, next);

export interface Reader {
  /** A variable to set before `start`: the array to read in place, if there is one. */
  readonly array: string;
  /** Statements before the loop. */
  readonly start: string;
  readonly fromArray: string;
  /** Reads `source`. At the end, its iterator throws if the buffer is detached or has shrunk from under it. */
  readonly fromTypedArray: string;
  /** An iterator that throws is no longer open. */
  readonly fromIterator: string;
}

/** `record` names a variable. While `isSkipping`, a result's value is not read. */
export function writeReader(scope: Scope, record: string, isSkipping: string): Reader {
  const array = scope.variable();
  const position = scope.variable();
  const next = scope.variable();
  const upstream = scope.variable();
  return {
    start: `
      ${position} = 0;
      if (${array} === undefined) {
        ${upstream} = ${record}.upstream;
        ${next} = ${scope.constant(findBuiltInNext)}(${record});
      }`,
    array,
    fromArray: `
      if (!(${position} < ${array}.length)) break;
      value = ${array}[${position}++];`,
    fromTypedArray: `
      if (source[${position}] === undefined) { ${scope.constant(iteratorNext)}(${record}); break; }
      value = source[${position}++];`,
    fromIterator: `try {
      if (${upstream} !== undefined) {
        value = ${upstream}.step(${upstream});
        if (value === undefined && ${upstream}.status === ${Status.Finished}) break;
      } else {
        result = ${next} !== false && ${next}.call === ${scope.constant(nativeCall)}
          ? ${next}.call(${record}.iterator)
          : ${scope.constant(iteratorNext)}(${record});
        if (result.done) break;
        ${isSkipping && `if (!(${isSkipping}))`} value = result.value;
      }
    } catch (error) { open = open.closeNext; throw error; }`,
  };
}
