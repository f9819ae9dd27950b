import { createProducer } from '../protocol/adapter.js';
import { iteratorStepValue } from '../protocol/cursor.js';
import { IteratorRecord } from '../protocol/record.js';
import type { AnyFunction, Helper } from '../protocol/types.js';
import { call } from './intrinsics.js';
import { nativeMapNext } from './native-iteration.js';

function iterateByIndex(this: unknown[] | string): Helper<unknown> {
  const items =
    Object(this) instanceof String
      ? (this as string).match(/[\ud800-\udbff][\udc00-\udfff]|[^]/g) || []
      : (this as unknown[]);
  const record = new IteratorRecord('source', {}, items);
  return createProducer(record, () => iteratorStepValue(record));
}

/** An iterator method for an array, typed array or string that an old engine gives none. */
export function legacyIteratorMethod(value: unknown): AnyFunction | undefined {
  return !nativeMapNext && /(Array|String)]/.test(call({}.toString, value)) ? iterateByIndex : undefined;
}
