import { readOptions } from '../protocol/arguments.js';
import { requireFunction } from '../protocol/errors.js';
import type { Rule } from '../protocol/rule.js';
import { adapt } from '../protocol/start.js';
import type { Helper, Source } from '../protocol/types.js';

export type NumericOptions<Invalid> = { readonly invalid?: Invalid | undefined };

export function mapNumericOr<U, Invalid>(
  fn: (value: number) => U,
  invalid: Invalid,
): Rule<unknown, U | Invalid> {
  return {
    fn: (value) => typeof value === 'number' && fn(value),
    decide: (value, result) => (typeof value === 'number' ? (result as U) : invalid),
  };
}

export function mapNumericRule<U, Invalid>(
  fn: (value: number) => U,
  options?: NumericOptions<Invalid>,
): Rule<unknown, U | Invalid> {
  requireFunction('mapNumeric', 'fn', fn);
  const { invalid = NaN } = readOptions('mapNumeric', options);
  return mapNumericOr(fn, invalid as Invalid);
}

/**
 * Yields `fn(value)` for each item that is a number. For any other item it yields `options.invalid`, which
 * is `NaN` by default. `fn` gets no index, so functions such as `Math.max` are safe to pass.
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
): Helper<U | NoInfer<Invalid>> {
  return adapt(source, 'mapNumeric', mapNumericRule<U, Invalid>, [fn, options]);
}
