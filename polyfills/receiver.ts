import { isObject } from '../src/engine/intrinsics.js';
import { defaultThis, isStrict } from '../src/engine/strictness.js';
import { mismatch } from '../src/protocol/errors.js';
import { createHelper } from '../src/protocol/helper.js';
import { createRecord, type IteratorRecord } from '../src/protocol/record.js';
import type { Definition, Rule } from '../src/protocol/rule.js';
import { runToResult, start } from '../src/protocol/start.js';

/**
 * Whether the caller passed an object as a method's `this`. Sloppy code sees a wrapper object or the global object in
 * place of a primitive, so `isObject` is not enough there.
 */
export const wasObject = (receiver: unknown): receiver is object =>
  /* c8 ignore next 2 -- each branch is tested in its own realm, and c8 cannot merge them */
  isStrict
    ? isObject(receiver)
    : receiver !== defaultThis && ![Number, String, Boolean].some((Box) => receiver instanceof Box);

/** Makes an iterator record for a method's `this`. As in the standard, its `Symbol.iterator` method is not called. */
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

/** Reads an optional argument. A method takes these in a rest parameter, to keep them out of its `length`. */
export const optional = <T>(rest: readonly T[], index = 0): T | undefined =>
  index < rest.length ? rest[index] : undefined;
