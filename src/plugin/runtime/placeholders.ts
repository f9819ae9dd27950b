// Supports named steps, such as `const paid = filter(orders, isPaid)`. The variable gets a placeholder
// instead of a helper. The step still opens its source and checks its arguments at once, and the loop at
// the chain's end does the reading.
import { openResult } from '../../adapters/flat-map.js';
import { isTypedValues } from '../../compile/support/typed-array.js';
import { areHelpersUntouched } from '../../compile/support/untouched.js';
import { isPlainArray, sampleArrayIterator } from '../../engine/native-iteration.js';
import { closeOnError } from '../../protocol/close.js';
import { syncFallback } from '../../protocol/fallbacks.js';
import { flatten } from '../../protocol/flatten.js';
import { createHelper, helperNext } from '../../protocol/helper.js';
import { getIteratorDirect, getIteratorFromMethod, readSourceMethod } from '../../protocol/open.js';
import { createRecord, type IteratorRecord } from '../../protocol/record.js';
import { Yield, type Rule } from '../../protocol/rule.js';
import { start } from '../../protocol/start.js';

/** A step that has not been read yet. The user's code never gets hold of a placeholder. */
interface Placeholder {
  readonly brand: typeof BRAND;
  /** The helper's name, for error messages. */
  readonly name: string;
  /** The previous step. The first step has `array` or `record` instead. */
  readonly previous: Placeholder | undefined;
  /** The plugin's output sets this, by calling the helper's definition. */
  rule: Rule<never, unknown> | undefined;
  /** The source, if that is a plain array. */
  array: readonly unknown[] | undefined;
  /** The source, if that is a typed array. `record` then holds an iterator over it. */
  typed: unknown;
  /** The open source, unless that is a plain array. */
  record: IteratorRecord | undefined;
}

/** This tells a placeholder from a real helper. A brand is faster than a class on engines that interpret. */
const BRAND = {};

/** Starts a named step, whose source is the placeholder `previous`. */
export const createStep = (previous: Placeholder | undefined, name: string): Placeholder => ({
  brand: BRAND,
  name,
  previous,
  rule: undefined,
  array: undefined,
  typed: undefined,
  record: undefined,
});

/** Starts the first named step of a chain, by opening its source as the helper would. */
export const openStep = (source: unknown, name: string): Placeholder => {
  const step = createStep(undefined, name);
  const method = readSourceMethod(source, name);
  if (isPlainArray(source, method)) step.array = source;
  else {
    step.record = getIteratorFromMethod(source, method, name, 'source', syncFallback);
    if (isTypedValues(method)) step.typed = source;
  }
  return step;
};

/** Closes the step's source because of a bad argument. Returns `error`, for the caller to throw. */
export const abandonStep = (step: Placeholder, error: unknown): unknown =>
  closeOnError(recordOf(step), error);

/** Whether `value` is a placeholder, and no user code could tell if its helper is never made. */
export const isPlaceholder = (value: any): boolean =>
  value?.brand === BRAND && areHelpersUntouched() && !('return' in sampleArrayIterator);

/** Returns the step's rule and empties the step, since its variable must not keep the source and the callback alive. */
export const takeOver = (step: Placeholder): Rule<never, unknown> => {
  const { rule } = step;
  step.rule = step.array = step.typed = step.record = undefined;
  return rule!;
};

/** Returns the iterator record that the step's real helper would hold for its source. */
function recordOf({ name, previous, array, record }: Placeholder): IteratorRecord {
  if (!previous) return record || createRecord(name, sampleArrayIterator, 'source', array);
  const overHelper = createRecord(name, toHelper(previous) as object);
  // The real helper would have fetched `next` when it was made, so a later replacement must not count.
  overHelper.next = helperNext;
  return getIteratorDirect(overHelper);
}

/** Makes the real helper for a placeholder, when the loop cannot run. Any other value is returned unchanged. */
export function toHelper(value: any): unknown {
  if (value?.brand !== BRAND) return value;
  const state = start(recordOf(value), takeOver, [value], (record) => record);
  return createHelper(state.rule.yields === Yield.ItemsOfResult ? flatten(state, openResult) : state);
}
