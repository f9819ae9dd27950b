// A helper's definition. The sync runner, the async one and `compile` all read this, and nothing else of a helper.
import { assign } from '../engine/intrinsics.js';
import type { Callback, Out, Reducer } from './types.js';

declare const markBrand: unique symbol;

/** SKIP or DONE. They are functions so that a `typeof` tells most items from them, which V8 does faster than `===`. */
export interface Mark {
  readonly [markBrand]: true;
}

/** Nothing for this item. */
export const SKIP = (() => {}) as unknown as Mark;

/** Nothing any more. */
export const DONE = (() => {}) as unknown as Mark;

export const isDone = (value: unknown): value is Mark =>
  typeof value === 'function' && (value as unknown) === DONE;

/** What to yield for an item. Its result is what `fn` or `reducer` gave, or without them the item itself. */
export const enum Yield {
  Result,
  ResultIfDefined,
  ItemIfTruthy,
  ItemIfFalsy,
  Nothing,
  /** The items of the result, which is a source. */
  ItemsOfResult,
  /** What `decide` gives. A rule that has `decide` need not say so. */
  Decision,
}

/**
 * What a helper decides in one run, apart from reading, closing and waiting. The empty rule passes all
 * items on. Which parts a rule has must not depend on what is inside an argument: `compile` learns them
 * from a rule made with stand-ins.
 */
export interface Rule<T, U> {
  /** The position of the first item that it looks at. A rule that has this has no callback. */
  readonly begin?: number;
  /** The position at which it closes the source instead of reading it. */
  readonly end?: number;
  /** Called for each item. The async runner awaits the result. */
  readonly fn?: Callback<T, unknown> | undefined;
  /** As `fn`, for a running total: it also gets `total`, which its result replaces. */
  readonly reducer?: Reducer<T, any>;
  /** DONE while there is none. The first item then becomes the total. */
  readonly total?: unknown;
  readonly yields?: Yield;
  /** What to yield, SKIP, or DONE to close the source and end. */
  readonly decide?: (value: T, result: any) => U | Mark;
  /** What to yield once the source has ended, until it gives DONE. */
  readonly flush?: () => U | Mark;
}

/** A consumer runs until its rule yields, which closes the source, or ends. */
export interface ConsumerRule<T, R> extends Rule<T, unknown> {
  /** Each result is written here instead, at its item's position, and it goes on. */
  readonly into?: Out<unknown>;
  /** It steps the source itself if that is an iterator, and `end` leaves it open. */
  readonly resumes?: boolean;
  /** Gets what the rule yielded or, if it ended, its `total`; and how many items it read. */
  readonly result: (outcome: any, count: number) => R;
}

/** Checks a helper's arguments, and makes the rule for one run. */
export type Definition<R = Rule<never, unknown>, Args extends readonly unknown[] = never> = (
  ...args: Args
) => R;

type Parts = Required<ConsumerRule<any, any>>;

type WithDefault = 'begin' | 'end' | 'total' | 'yields' | 'resumes';

export type CompleteRule = {
  -readonly [Key in keyof Parts]: Parts[Key] | (Key extends WithDefault ? never : undefined);
};

/** Gives all rules one shape, which engines read faster, and in which `Object.prototype` has no say. */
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

/** The first total of `reduce` and `scan`. `initial` is a list because an explicit `undefined` counts. */
export const firstTotal = (initial: readonly unknown[]): unknown => (initial.length > 0 ? initial[0] : DONE);

/** What `rule` yields for an item and its result, SKIP or DONE. */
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

/** The `result` of a consumer that gives the item it stopped at. */
export const itemOrUndefined = <T>(outcome: T | Mark): T | undefined =>
  isDone(outcome) ? undefined : outcome;

/** The callback of `chain`, by which a helper that only passes items on is known. */
export const sameItem = (item: unknown): unknown => item;
