import { isObject } from '../src/engine/intrinsics.js';
import { followRule } from '../src/protocol/adapter.js';
import { mismatch } from '../src/protocol/errors.js';
import { createHelper } from '../src/protocol/helper.js';
import { IteratorRecord } from '../src/protocol/record.js';
import type { RuleMaker } from '../src/protocol/rule.js';

/** A method uses its receiver directly. Only a strict one sees it as it was given. */
export function openReceiver(receiver: unknown, name: string): IteratorRecord {
  if (!isObject(receiver)) throw mismatch(name, 'this', 'an iterator', receiver);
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
