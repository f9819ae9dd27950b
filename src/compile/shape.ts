import type { ConsumerRule, Rule } from '../protocol/rule.js';

/**
 * Encodes the shape of a rule (the object that says what a helper does with each item) as a number. The shape is the
 * value of `yields`, and which of the other properties below are present. A generated loop works only for rules of the
 * shape that it was written for.
 */
export function shapeOf(rule: Rule<never, unknown>): number {
  const { begin, end, fn, reducer, decide, flush, into, yields = 0 } = rule as ConsumerRule<never, unknown>;
  const bounds = (begin === undefined ? 0 : 1) | (end === undefined ? 0 : 2);
  return (
    bounds |
    (fn ? 4 : 0) |
    (reducer ? 8 : 0) |
    (decide ? 16 : 0) |
    (flush ? 32 : 0) |
    (into ? 64 : 0) |
    (yields << 7)
  );
}
