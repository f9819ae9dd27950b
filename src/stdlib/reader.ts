// Runs our rules (protocol/rule.ts) with @stdlib's behaviour: an error does not end the iterator, a callback may read
// the iterator that calls it, and the source's final result is passed on. A reader implements one iterator's `next`.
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
 * Makes the reader for a rule that has `begin` and `end`. A read is counted before it starts, so a re-entrant call sees
 * the new position. A read that throws still counts, unless it was skipping to `begin`.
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
    // @stdlib makes all the reads that skip to `begin`, and checks `done` only on the last of them.
    while (position < begin) step = skip();
    if (!step || !step.done) {
      // A callback may have read from this iterator during the skipping.
      if (position >= end) return { done: true };
      position++;
      step = iterator.next();
    }
    if (!step.done) return { value: step.value, done: false };
    hasEnded = true;
    return step;
  };
}
