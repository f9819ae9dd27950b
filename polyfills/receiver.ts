import { isObject } from '../src/engine/intrinsics.js';
import { defaultThis, isStrict } from '../src/engine/strictness.js';
import { mismatch } from '../src/protocol/errors.js';
import { createHelper } from '../src/protocol/helper.js';
import { createRecord, type IteratorRecord } from '../src/protocol/record.js';
import type { Definition, Rule } from '../src/protocol/rule.js';
import { runToResult, start } from '../src/protocol/start.js';

/** Whether a method's `this` was given as an object. Sloppy code gets a box or the global object for a primitive. */
export const wasObject = (receiver: unknown): receiver is object =>
  /* c8 ignore next 2 -- tests take each side in a realm of its own, and c8 cannot merge them */
  isStrict
    ? isObject(receiver)
    : receiver !== defaultThis && ![Number, String, Boolean].some((Box) => receiver instanceof Box);

/** A method uses its receiver directly. */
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

/** An optional argument, which a method takes in a rest parameter to keep it out of its `length`. */
export const optional = <T>(rest: readonly T[], index = 0): T | undefined =>
  index < rest.length ? rest[index] : undefined;
