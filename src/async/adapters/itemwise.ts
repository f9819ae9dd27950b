// The rules of the helpers whose sync forms have a state of their own, for speed.
import { bindCallback, toCallback } from '../../protocol/arguments.js';
import { SKIP, type Rule } from '../../protocol/rule.js';
import type { BoundCallback, Callback } from '../../protocol/types.js';

export function mapRule<T>(fn: Callback<T, unknown>): Rule<T, unknown> {
  return { fn: toCallback('map', fn), decide: (_value, result) => result };
}

export function filterRule<T>(fn: Callback<T, unknown>): Rule<T, T> {
  return { fn: toCallback('filter', fn), decide: (value, isWanted) => (isWanted ? value : SKIP) };
}

export function filterMapRule<T>(
  fn: BoundCallback<unknown, T, unknown>,
  thisArg?: unknown,
): Rule<T, unknown> {
  return {
    fn: bindCallback(toCallback('filterMap', fn), thisArg),
    decide: (_value, result) => (result === undefined ? SKIP : result),
  };
}
