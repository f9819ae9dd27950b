// A rule (protocol/rule.ts) says what a helper does with each item. This file turns a rule into a reader, which is the
// `next` function of the iterator that the helper returns. Readers behave as @stdlib does:
// - After an error, the reader can still be called for more items.
// - A reader is re-entrant: user code that it runs, such as the callback of `iterMap`, may call the reader again.
// - The source's final `{ done: true, value }` is returned unchanged.
import { completeRule, decide, SKIP, type Rule } from '../protocol/rule.js';

export type Reader = () => IteratorResult<unknown> | { done: true };

/** Makes the reader for a rule that has a callback. */
export function readThrough(iterator: Iterator<unknown>, parts: Rule<never, unknown>): Reader {
  const rule = completeRule(parts);
  const fn = rule.fn!;
  let index = -1;
  let hasEnded = false;
  return () => {
    if (hasEnded) return { done: true };
    for (;;) {
      const step = iterator.next();
      index++;
      if (step.done) {
        hasEnded = true;
        return step;
      }
      const item = step.value;
      const value = decide(rule, item, fn(item, index));
      if (value !== SKIP) return { value, done: false };
    }
  };
}

/**
 * Makes a reader that yields the items from index `begin` up to, but not including, `end`. `position` advances before
 * each `iterator.next()`, so a re-entrant call sees the new position. If `iterator.next()` throws, the advance is
 * undone only for an item before `begin`.
 */
export function readBetween(iterator: Iterator<unknown>, parts: Rule<never, unknown>): Reader {
  const { begin, end } = completeRule(parts);
  let position = 0;
  let hasEnded = false;
  function skip(): IteratorResult<unknown> {
    position++;
    try {
      return iterator.next();
    } catch (error) {
      position--;
      throw error;
    }
  }
  return () => {
    if (hasEnded || position >= end) return { done: true };
    let step: IteratorResult<unknown> | undefined;
    // Like @stdlib, keep skipping even if the source ends early. Only the last skipped result is checked for `done`.
    while (position < begin) step = skip();
    if (!step || !step.done) {
      // During the skipping, `iterator.next()` may have called this reader again, and so moved `position` up to `end`.
      if (position >= end) return { done: true };
      position++;
      step = iterator.next();
    }
    if (!step.done) return { value: step.value, done: false };
    hasEnded = true;
    return step;
  };
}
