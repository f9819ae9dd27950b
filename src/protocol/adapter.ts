import { apply } from '../engine/intrinsics.js';
import { closeOnError, iteratorClose, runOrClose } from './close.js';
import { DONE, isDone, type Cursor, type Done } from './cursor.js';
import { createHelper } from './helper.js';
import type { IteratorRecord } from './record.js';
import { completeRule, SKIP, type CompleteRule, type Rule, type RuleMaker } from './rule.js';
import { HelperState, Status } from './state.js';
import { getIteratorDirect, iteratorStep } from './step.js';
import type { Helper } from './types.js';

/** Runs a rule. Its `items` are unset once they have ended. */
export class RuleState<T, U> extends HelperState<U, CompleteRule<T, U>, Cursor<T> | undefined> {
  constructor(source: IteratorRecord, rule: Rule<T, U>, items?: Cursor<T>) {
    super(source, completeRule(rule), items);
  }

  step(into?: U[]): U {
    if (this.status > Status.Suspended) return this.refuse();
    this.status = Status.Running;
    const { source, items, fn: rule } = this;
    try {
      if (items !== undefined) {
        while (this.index < rule.begin && iteratorStep(source, items)) this.index++;
        while (this.index >= rule.begin) {
          const index = this.index++;
          let value: unknown = index < rule.end ? items.step() : undefined;
          if (value === undefined) {
            if (index >= rule.end) return this.closeEarly();
            if (items.done) break;
          }
          const { fn, decide } = rule;
          if (decide !== undefined) {
            try {
              value = decide(value as T, fn && fn(value as T, index));
            } catch (error) {
              throw closeOnError(source, error);
            }
            if (typeof value === 'function') {
              if ((value as unknown) === SKIP) continue;
              if ((value as unknown) === DONE) return this.closeEarly();
            }
          }
          if (into === undefined) {
            this.status = Status.Suspended;
            return value as U;
          }
          into[into.length] = value as U;
        }
        source.done = true;
        this.items = undefined;
      }
      const rest = rule.flush ? rule.flush() : DONE;
      if (isDone(rest)) return this.finish();
      this.status = Status.Suspended;
      return rest;
    } catch (error) {
      throw this.finish(error);
    }
  }

  private closeEarly(): U {
    iteratorClose(this.source);
    return this.finish();
  }
}

/** Checks the arguments, closing the source over a bad one, and only then fetches `next`. */
export function followRule<T, U, Args extends readonly unknown[]>(
  source: IteratorRecord<T>,
  makeRule: RuleMaker<T, U, Args>,
  args: Args,
): HelperState<U> {
  const rule = runOrClose(source, () => apply(makeRule, undefined, args));
  return new RuleState(source, rule, getIteratorDirect(source));
}

/** A helper that does its own reading: `advance` gives the next item, and `return()` closes `source`. */
export function createProducer<T>(source: IteratorRecord, advance: () => T | Done): Helper<T> {
  return createHelper(new RuleState(source, { flush: advance }));
}
