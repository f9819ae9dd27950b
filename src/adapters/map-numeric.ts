import { rejectType, requireCallback } from '../protocol/arguments.js';
import { runOrClose } from '../protocol/close.js';
import { isObject } from '../engine/intrinsics.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Helper, Source } from '../protocol/types.js';
import { mapAlgorithm } from './map.js';

export type NumericOptions<Invalid> = { readonly invalid?: Invalid };

export function readInvalid(source: IteratorRecord, options: unknown = {}): unknown {
  if (!isObject(options)) rejectType(source, 'options', 'an object or undefined', options);
  const invalid = runOrClose(source, () => options.invalid);
  return invalid === undefined ? NaN : invalid;
}

export function mapNumericAlgorithm<U, Invalid>(
  source: IteratorRecord,
  fn: (value: number) => U,
  invalid: Invalid,
): Helper<U | Invalid> {
  return mapAlgorithm(source, (value) => (typeof value === 'number' ? fn(value) : invalid));
}

/**
 * Yields `fn(value)` for each number, and `options.invalid`, by default `NaN`, for anything else.
 * `fn` gets one argument, so functions such as `Math.max` are safe to pass.
 *
 * @example
 * import { mapNumeric } from 'iterfuse';
 * [...mapNumeric([4, 'x', 9], Math.sqrt)]; // => [2, NaN, 3]
 * [...mapNumeric([4, 'x'], Math.sqrt, { invalid: null })]; // => [2, null]
 */
export function mapNumeric<U, Invalid = number>(
  source: Source<unknown>,
  fn: (value: number) => U,
  options?: NumericOptions<Invalid>,
): Helper<U | Invalid> {
  const record = openSource(source, 'mapNumeric');
  requireCallback(record, fn);
  return mapNumericAlgorithm(record, fn, readInvalid(record, options) as Invalid);
}
