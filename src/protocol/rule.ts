// A rule is a plain object that says what a helper does with each item. A runner executes a rule: it does all the
// reading and closing, and knows nothing else about the helper. There are three runners: the sync one (resume.ts), the
// async one, and the loop generator in src/compile. See "Rules and runners" in docs/architecture.md.
import { assign } from '../engine/intrinsics.js';
import type { Callback, Out, Reducer } from './types.js';

declare const markBrand: unique symbol;

/**
 * The type of SKIP and DONE. Both are functions and most items are not, so a runner tests `typeof item` before it
 * compares an item with them. V8 runs the `typeof` test faster than `===`.
 */
export interface Mark {
  readonly [markBrand]: true;
}

/** A rule returns this to yield nothing for the current item. */
export const SKIP = (() => {}) as unknown as Mark;

/** A rule returns this to say that it has no more items. */
export const DONE = (() => {}) as unknown as Mark;

export const isDone = (value: unknown): value is Mark =>
  typeof value === 'function' && (value as unknown) === DONE;

/**
 * What a rule yields for each item. "Result" means the return value of `fn` or `reducer`, or the item
 * itself if the rule has neither.
 */
export const enum Yield {
  Result,
  ResultIfDefined,
  ItemIfTruthy,
  ItemIfFalsy,
  Nothing,
  /** The result is itself a source, whose items are yielded, as in `flatMap`. */
  ItemsOfResult,
  /** The return value of `decide`. `completeRule` sets this for any rule that has `decide`. */
  Decision,
}

/**
 * What a helper does in one run, apart from reading, closing and awaiting. The empty rule, `{}`, passes all items on.
 *
 * `compile` learns which properties a rule has by making one with dummies in place of the helper's object and function
 * arguments. So the contents of such an argument must not affect which properties are present.
 */
export interface Rule<T, U> {
  /** The index of the first item to handle. Earlier items are skipped. A rule with `begin` has no `fn` or `reducer`. */
  readonly begin?: number;
  /** Once this many items have been read, the source is closed instead of being read again. */
  readonly end?: number;
  /** Called for each item. The async runner awaits the result. */
  readonly fn?: Callback<T, unknown> | undefined;
  /** Used instead of `fn` to keep a running total: `total = reducer(total, item, index)`. */
  readonly reducer?: Reducer<T, any>;
  /** The running total. DONE means that there is no initial value, so the first item becomes the total. */
  readonly total?: unknown;
  readonly yields?: Yield;
  /** Returns the value to yield, or SKIP to yield nothing, or DONE to close the source and end. */
  readonly decide?: (value: T, result: any) => U | Mark;
  /** Yields held-back items. After the source has ended, this is called repeatedly until it returns DONE. */
  readonly flush?: () => U | Mark;
}

/**
 * The rule of a consumer: a helper that returns a value, such as `find`. A consumer runs until its rule ends or yields
 * for the first time. If the rule yields, the source is closed.
 */
export interface ConsumerRule<T, R> extends Rule<T, unknown> {
  /** A buffer. If it is set, each result is written to `into[index]` instead of being yielded. */
  readonly into?: Out<unknown>;
  /**
   * If true, a later call can continue where this one stopped, as with `readInto`. A source that is an iterator is read
   * through its own `next`, without calling `Symbol.iterator`, and is not closed when the limit `end` is reached.
   */
  readonly resumes?: boolean;
  /** Computes the return value from the yielded item (or `total`, if none was yielded) and the number of items read. */
  readonly result: (outcome: any, count: number) => R;
}

/** A helper's definition, such as `mapRule`, checks the helper's arguments and makes the rule for one run. */
export type Definition<R = Rule<never, unknown>, Args extends readonly unknown[] = never> = (
  ...args: Args
) => R;

type Parts = Required<ConsumerRule<any, any>>;

type WithDefault = 'begin' | 'end' | 'total' | 'yields' | 'resumes';

export type CompleteRule = {
  -readonly [Key in keyof Parts]: Parts[Key] | (Key extends WithDefault ? never : undefined);
};

/**
 * Fills in every missing property. All rules then have one shape, which engines read faster, and no property can be
 * inherited from `Object.prototype`.
 */
export function completeRule(parts: Rule<never, unknown>): CompleteRule {
  const rule: CompleteRule = {
    begin: 0,
    end: Infinity,
    fn: undefined,
    reducer: undefined,
    total: DONE,
    yields: Yield.Result,
    decide: undefined,
    flush: undefined,
    into: undefined,
    resumes: false,
    result: undefined,
  };
  assign(rule, parts);
  if (rule.decide) rule.yields = Yield.Decision;
  return rule;
}

/**
 * The starting total of `reduce` and `scan`. `initial` is a rest array, so that passing `undefined` as the initial
 * value can be told from passing none.
 */
export const firstTotal = (initial: readonly unknown[]): unknown => (initial.length > 0 ? initial[0] : DONE);

/** Returns what `rule` yields for the item `value` and the callback's `result`. That may be SKIP or DONE. */
export const decide = (rule: CompleteRule, value: unknown, result: unknown): unknown => {
  switch (rule.yields) {
    case Yield.Result:
      return result;
    case Yield.Decision:
      return rule.decide!(value, result);
    case Yield.ResultIfDefined:
      return result === undefined ? SKIP : result;
    case Yield.ItemIfTruthy:
      return result ? value : SKIP;
    case Yield.ItemIfFalsy:
      return result ? SKIP : value;
    default:
      return SKIP;
  }
};

/** The `result` function of a consumer that returns the item at which it stopped, such as `find`. */
export const itemOrUndefined = <T>(outcome: T | Mark): T | undefined =>
  isDone(outcome) ? undefined : outcome;

/**
 * The `fn` of `chain(source)`'s rule. `tee` tests for this function, to recognise a helper that passes items on
 * unchanged.
 */
export const sameItem = (item: unknown): unknown => item;
