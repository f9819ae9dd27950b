import { isObject } from '../src/engine/intrinsics.js';
import { defaultThis, isStrict } from '../src/engine/strictness.js';
import { mismatch } from '../src/protocol/errors.js';
import { createHelper } from '../src/protocol/helper.js';
import { createRecord, type IteratorRecord } from '../src/protocol/record.js';
import type { Definition, Rule } from '../src/protocol/rule.js';
import { runToResult, start } from '../src/protocol/start.js';

/**
 * Whether the caller passed an object as a method's `this`. In sloppy mode, the engine boxes a primitive `this`, and
 * replaces null or undefined with the global object. `isObject` alone would accept both.
 */
export const wasObject = (receiver: unknown): receiver is object =>
  /* c8 ignore next 2 -- each branch is tested in its own realm, and c8 cannot merge them */
  isStrict
    ? isObject(receiver)
    : receiver !== defaultThis && ![Number, String, Boolean].some((Box) => receiver instanceof Box);

/**
 * Wraps a method's `this` in a record, the object through which helpers read and close a source. As in the standard,
 * `this[Symbol.iterator]` is not called.
 */
export function openReceiver(receiver: unknown, name: string): IteratorRecord {
  if (!wasObject(receiver)) throw mismatch(name, 'this', 'an iterator', receiver);
  return createRecord(name, receiver);
}

type MethodForm = <Args extends readonly unknown[]>(
  receiver: unknown,
  name: string,
  define: Definition<Rule<any, unknown>, Args>,
  args: Args,
) => unknown;

export const adaptReceiver: MethodForm = (receiver, name, define, args) =>
  createHelper(start(openReceiver(receiver, name), define, args));

export const consumeReceiver: MethodForm = (receiver, name, define, args) =>
  runToResult(start(openReceiver(receiver, name), define, args));

/**
 * Reads an optional argument from a rest parameter. Methods declare optional arguments as `...rest`, so that the
 * function's `length` does not count them.
 */
export const optional = <T>(rest: readonly T[], index = 0): T | undefined =>
  index < rest.length ? rest[index] : undefined;
