import { DONE, isDone } from '../../protocol/cursor.js';
import { completeRule, SKIP, type CompleteRule, type Rule } from '../../protocol/rule.js';
import { isThenable } from './cursor.js';
import type { AsyncRecord } from './record.js';
import { AsyncState } from './state.js';

/** Runs a rule, and waits only when its callback returns a thenable. */
export class AsyncRuleState<T, U> extends AsyncState<T, U> {
  private index = 0;
  private rule: CompleteRule<T, U>;

  constructor(source: AsyncRecord<T>, rule: Rule<T, U>) {
    super(source);
    this.rule = completeRule(rule);
  }

  protected produce(): void {
    const { rule } = this;
    if (!this.source.done) return this.index < rule.end ? this.items.read(this) : this.stop();
    const rest = rule.flush ? rule.flush() : DONE;
    if (isDone(rest)) this.finish();
    else if (this.emit(rest)) this.retry();
  }

  item(value: T): boolean | void {
    const { begin, end, fn } = this.rule;
    const index = this.index++;
    if (index < begin) return this.retry();
    let result: unknown;
    try {
      result = fn && fn(value, index);
      if (isThenable(result)) return this.decideLater(value, result);
    } catch (error) {
      return this.abort(error);
    }
    if (this.decide(value, result))
      return (this.index < end && !this.isClosed && !this.source.done) || this.retry();
  }

  end(): void {
    this.source.done = true;
    this.retry();
  }

  /** Gives true if it needs another item. */
  protected decide(value: T, result: unknown): boolean | void {
    const { decide } = this.rule;
    let decision: unknown = value;
    try {
      if (decide !== undefined) decision = decide(value, result);
    } catch (error) {
      return this.abort(error);
    }
    // The typeof spares V8 a call to its general equality routine for every item.
    if (typeof decision === 'function') {
      if ((decision as unknown) === SKIP) return true;
      if ((decision as unknown) === DONE) return this.stop();
    }
    return this.emit(decision as U);
  }

  protected release(): void {
    super.release();
    this.rule = undefined as never;
  }

  /** Apart from `item`, which would otherwise make a scope for these closures on every call. */
  private decideLater(value: T, pending: PromiseLike<unknown>): void {
    Promise.resolve(pending).then(
      (result) => this.decide(value, result) && this.retry(),
      (error) => this.abort(error),
    );
  }
}
