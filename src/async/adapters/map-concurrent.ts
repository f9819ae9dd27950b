import { isLength, isWholeNumber } from '../../engine/intrinsics.js';
import { mismatch, requireFunction, requireObject } from '../../protocol/errors.js';
import { Queue } from '../protocol/queue.js';
import type { AsyncRecord } from '../protocol/record.js';
import { AsyncState } from '../protocol/state.js';
import type { AsyncHelper, AsyncSource, Awaitable, Signal } from '../protocol/types.js';
import { startAsync } from './internal/adapt.js';
import { createSharedController } from './internal/controller.js';

export type ConcurrentCallback<T, U> = (value: T, index: number, signal: Signal) => Awaitable<U>;

export type ConcurrentOptions = { readonly concurrency: number; readonly ordered?: boolean | undefined };

/** One item's outcome, once it has settled. */
type Task = { isSettled: boolean; hasFailed: boolean; outcome: unknown };

class ConcurrentState<T, U> extends AsyncState<T, U> {
  /** In the order of delivery. Unordered, a task joins only when it settles. */
  private tasks = new Queue<Task>();
  /** Items read but not yet delivered. */
  private held = 0;
  private index = 0;
  private isReading = false;
  /** The source has ended, or something has failed. */
  private isDrained = false;
  /** Whether a read waits for a result. */
  private isWanted = false;
  private readonly controller = createSharedController();

  constructor(
    source: AsyncRecord<T>,
    private fn: ConcurrentCallback<T, U>,
    private readonly concurrency: number,
    private readonly isOrdered: boolean,
  ) {
    super(source);
  }

  protected produce(): void {
    this.isWanted = true;
    this.advance();
  }

  item(value: T): void {
    if (this.isClosed || this.isDrained) return;
    const { fn, controller } = this;
    const task = this.addTask();
    try {
      Promise.resolve(fn(value, this.index++, (controller && controller.signal) as Signal)).then(
        (result) => this.settle(task, result, false),
        (error) => this.settle(task, error, true),
      );
    } catch (error) {
      this.settle(task, error, true);
    }
    this.isReading = false;
    this.advance();
  }

  end(): void {
    if (this.isClosed) return;
    this.isDrained = this.source.done = true;
    this.advance();
  }

  fail(error: unknown): void {
    if (this.isClosed) return;
    this.source.done = true;
    this.settle(this.addTask(), error, true);
  }

  close(): Promise<unknown> {
    const wasOpen = !this.isClosed;
    const closed = super.close();
    if (wasOpen) this.controller?.abort();
    if (this.isWanted) {
      this.isWanted = false;
      this.finish();
    }
    return closed;
  }

  protected release(): void {
    super.release();
    this.tasks = this.fn = undefined as never;
  }

  private addTask(): Task {
    const task = { isSettled: false, hasFailed: false, outcome: undefined };
    this.held++;
    if (this.isOrdered) this.tasks.push(task);
    return task;
  }

  private settle(task: Task, outcome: unknown, hasFailed: boolean): void {
    if (this.isClosed) return;
    task.isSettled = true;
    task.hasFailed = hasFailed;
    task.outcome = outcome;
    this.isDrained ||= hasFailed;
    if (!this.isOrdered) this.tasks.push(task);
    this.advance();
  }

  /** Delivers what is ready, and then reads if there is room. */
  private advance(): void {
    if (this.isClosed) return;
    if (this.isWanted && (this.held > 0 ? this.tasks.first?.value.isSettled : this.isDrained)) this.deliver();
    if (this.isClosed || this.isDrained || this.isReading || this.held >= this.concurrency) return;
    this.isReading = true;
    this.items.read(this);
  }

  private deliver(): void {
    const task = this.tasks.shift();
    this.isWanted = false;
    if (!task) return this.finish();
    this.held--;
    if (!task.hasFailed) return void (this.emit(task.outcome as U) && this.retry());
    this.abort(task.outcome);
    this.controller?.abort();
  }
}

/**
 * `map` with up to `concurrency` callbacks running, which also bounds the items read ahead. Results
 * keep their order unless `ordered` is false. `fn(value, index, signal)` gets a signal that aborts
 * when the helper is closed or fails. Closing does not wait for running callbacks.
 *
 * @example
 * import { mapConcurrent, toArray } from 'iterfuse/async';
 * await toArray(mapConcurrent([1, 2, 3], async (n) => n * 2, { concurrency: 2 })); // => [2, 4, 6]
 */
export function mapConcurrent<T, U>(
  source: AsyncSource<T>,
  fn: ConcurrentCallback<T, U>,
  options: ConcurrentOptions,
): AsyncHelper<U> {
  const name = 'mapConcurrent';
  return startAsync<T, U>(source, name, (record) => {
    requireFunction(name, 'fn', fn);
    const { concurrency, ordered = true } = requireObject(name, 'options', options);
    if (!isLength(concurrency) || concurrency < 1) {
      const Kind = isWholeNumber(concurrency) ? RangeError : TypeError;
      throw mismatch(name, 'options.concurrency', 'a whole number from 1', concurrency, Kind);
    }
    if (typeof ordered !== 'boolean') throw mismatch(name, 'options.ordered', 'a boolean', ordered);
    return new ConcurrentState(record, fn, concurrency, ordered);
  });
}
