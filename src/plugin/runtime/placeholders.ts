// Run-time support for named steps. A named step is a helper call that is stored in a variable and read only by the
// next call, as in `const paid = filter(orders, isPaid); return toArray(paid)`.
// The generated code stores a placeholder in `paid`, instead of the iterator that `filter` would return (the "real
// helper"). The placeholder holds the opened source and the step's rule, an object that says what to do with each item
// (protocol/rule.ts). Arguments are still checked on the step's own line, but one loop at the end of the chain does all
// the reading.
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

/** Stands in for the real helper until the loop runs. The user's code never sees a placeholder. */
interface Placeholder {
  readonly brand: typeof BRAND;
  /** The helper's name, for error messages. */
  readonly name: string;
  /** The placeholder of the previous step. The first step has `array` or `record` instead. */
  readonly previous: Placeholder | undefined;
  /** The generated code sets this, as in `placeholder.rule = filterRule(isPaid)`. */
  rule: Rule<never, unknown> | undefined;
  /** The source, if that is a plain array. */
  array: readonly unknown[] | undefined;
  /** The source, if that is a typed array. `record` then holds an iterator over it. */
  typed: unknown;
  /** The source's iterator and its `next` method. Undefined for a plain array, which is read by index. */
  record: IteratorRecord | undefined;
}

/** Marks an object as a placeholder. On engines without a JIT, such a marker is faster than a class. */
const BRAND = {};

/** Creates the placeholder for a named step that reads the step `previous`. `name` is the helper's name. */
export const createPlaceholder = (previous: Placeholder | undefined, name: string): Placeholder => ({
  brand: BRAND,
  name,
  previous,
  rule: undefined,
  array: undefined,
  typed: undefined,
  record: undefined,
});

/** Creates the placeholder for a chain's first named step, and opens `source` as the real helper would. */
export const openPlaceholder = (source: unknown, name: string): Placeholder => {
  const step = createPlaceholder(undefined, name);
  const method = readSourceMethod(source, name);
  if (isPlainArray(source, method)) step.array = source;
  else {
    step.record = getIteratorFromMethod(source, method, name, 'source', syncFallback);
    if (isTypedValues(method)) step.typed = source;
  }
  return step;
};

/** Closes the source when a step's argument is invalid. Returns `error`, for the caller to throw. */
export const abandonPlaceholder = (step: Placeholder, error: unknown): unknown =>
  closeOnError(recordOf(step), error);

/**
 * Whether `value` is a placeholder that a loop may read. Our helpers must still have their original `next`, `return`
 * and `Symbol.iterator`, and array iterators must not have gained a `return` method. A loop creates neither kind of
 * iterator, so it would bypass such a patch.
 */
export const isPlaceholderAndUnpatched = (value: any): boolean =>
  value?.brand === BRAND && areHelpersUntouched() && !('return' in sampleArrayIterator);

/**
 * Returns the rule, and clears the placeholder's references to the rule and the source. The user's variable may hold
 * the placeholder long after the loop, and must not keep the source and the callback in memory.
 */
export const takeOver = (step: Placeholder): Rule<never, unknown> => {
  const { rule } = step;
  step.rule = step.array = step.typed = step.record = undefined;
  return rule!;
};

/** Returns the `IteratorRecord` (an iterator and its `next`) through which the step's real helper would read. */
function recordOf({ name, previous, array, record }: Placeholder): IteratorRecord {
  if (!previous) return record || createRecord(name, sampleArrayIterator, 'source', array);
  const overHelper = createRecord(name, toHelper(previous) as object);
  // The real helper would have read `next` when it was created, so ignore any patch made to `next` since then.
  overHelper.next = helperNext;
  return getIteratorDirect(overHelper);
}

/** Makes the real helper for a placeholder, when the loop cannot run. Any other value is returned unchanged. */
export function toHelper(value: any): unknown {
  if (value?.brand !== BRAND) return value;
  const state = start(recordOf(value), takeOver, [value], (record) => record);
  return createHelper(state.rule.yields === Yield.ItemsOfResult ? flatten(state, openResult) : state);
}
