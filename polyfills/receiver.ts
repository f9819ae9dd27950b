import { isObject } from '../src/engine/intrinsics.js';
import { isStrict } from '../src/engine/strictness.js';
import { followRule } from '../src/protocol/adapter.js';
import { mismatch } from '../src/protocol/errors.js';
import { createHelper } from '../src/protocol/helper.js';
import { IteratorRecord } from '../src/protocol/record.js';
import type { RuleMaker } from '../src/protocol/rule.js';
import { globalObject } from './global-object.js';

/** Whether a method's `this` was given as an object. Sloppy code gets a box or the global object for a primitive. */
export const wasObject = (receiver: unknown): receiver is object =>
  /* c8 ignore next 2 -- tests take each side in a realm of its own, and c8 cannot merge them */
  isStrict
    ? isObject(receiver)
    : receiver !== globalObject && ![Number, String, Boolean].some((Box) => receiver instanceof Box);

/** A method uses its receiver directly. */
export function openReceiver(receiver: unknown, name: string): IteratorRecord {
  if (!wasObject(receiver)) throw mismatch(name, 'this', 'an iterator', receiver);
  return new IteratorRecord(name, receiver);
}

export function adaptReceiver<Args extends readonly unknown[]>(
  receiver: unknown,
  name: string,
  makeRule: RuleMaker<unknown, unknown, Args>,
  args: Args,
): unknown {
  return createHelper(followRule(openReceiver(receiver, name), makeRule, args));
}
