import { createAdapter } from './adapter.js';
import { iteratorStepValue } from './cursor.js';
import { call } from './intrinsics.js';
import { nativeMapNext } from './native-iteration.js';
import { IteratorRecord } from './record.js';
import type { Helper } from './types.js';

/** Whether `value` should be iterable, but the engine is too old to make it so. */
export function lacksBuiltInIterator(value: unknown): boolean {
  return !nativeMapNext && /(Array|Arguments|String)]/.test(call({}.toString, value));
}

/** Stands in for the iterator method of arrays, typed arrays and strings. */
export function iterateByIndex(this: unknown[] | string): Helper<unknown> {
  const isText = Object(this) instanceof String;
  const items = isText
    ? (this as string).match(/[\ud800-\udbff][\udc00-\udfff]|[^]/g) || []
    : (this as unknown[]);
  const record = new IteratorRecord('from', {}, items);
  return createAdapter(record, () => iteratorStepValue(record));
}
