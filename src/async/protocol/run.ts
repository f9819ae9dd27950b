// The async runner: the loop that reads items through a chain of async helpers. Each helper has three parts:
// - a rule (src/protocol/rule.ts), which says what to do with each item;
// - a state (state.ts), which holds the helper's progress;
// - a record (record.ts), which holds the iterator that the helper reads.
// In `map(filter(source, f), g)`, the state of `filter` is "upstream" of the state of `map`.
import { call } from '../../engine/intrinsics.js';
import { isStrict, writeOrThrow } from '../../engine/strictness.js';
import { requireObject, wrongNext } from '../../protocol/errors.js';
import { decide, DONE, isDone, SKIP } from '../../protocol/rule.js';
import { closeQuietly, closeSources } from './close.js';
import { unwrapInterruption } from './interruption.js';
import { finished, ignore, isThenable, settleBoth } from './promises.js';
import type { AsyncRecord } from './record.js';
import { endTurn, waitForTurn, type AsyncState } from './state.js';

/** What the current state has to handle next. */
const enum Event {
  /** The state has been asked for an item. */
  Asked,
  /** An item has arrived, and is in the variable `item`. */
  Item,
  /** The state's iterator has no more items, or the state is closed. */
  End,
  /** The upstream state has failed, and the reason is in the variable `error`. */
  Failure,
}

const recordOf = (state: AsyncState): AsyncRecord => state.inner || state.source;

const callNext = ({ name, subject, iterator, next }: AsyncRecord): any => {
  if (typeof next !== 'function') throw wrongNext(name, subject, iterator, next);
  return call(next as () => unknown, iterator);
};

/**
 * Passes a read up the chain, towards the source, and marks each upstream state that it enters as busy. Returns the
 * state where the walk stops: one that has nothing more to read, reads a plain source, or has a busy upstream state.
 */
const descend = (state: AsyncState): AsyncState => {
  while (!state.isStopped && state.index < state.rule.end) {
    const { upstream, done } = recordOf(state);
    if (upstream === undefined || done || upstream.reader !== undefined) break;
    upstream.reader = state;
    state = upstream;
  }
  return state;
};

/**
 * Returns the value to yield for `item`, given the `result` of the helper's callback. Returns SKIP to yield nothing for
 * this item, or DONE to end the helper. A helper that flattens, such as `flatMap`, opens `result` as its inner
 * iterator, which is read next.
 */
const outcomeOf = (state: AsyncState, item: unknown, result: unknown): unknown => {
  'use strict';
  const { rule, open } = state;
  if (rule.reducer !== undefined) rule.total = result;
  if (open !== undefined) {
    state.inner = open(result);
    if (!state.isStopped) return SKIP;
    // The state was closed while its callback ran, so the new inner iterator must be closed too.
    state.closing = settleBoth(state.closing!, closeQuietly(state.inner));
    return DONE;
  }
  if (rule.into === undefined) return decide(rule, item, result);
  if (isStrict) rule.into[state.index - 1] = result;
  else writeOrThrow(rule.into, state.index - 1, result);
  return SKIP;
};

/**
 * Gets the next item of `last`, the state at the end of a chain. The loop walks upstream to a state that has something
 * to read, and carries the answer back through each rule. It awaits only a source, a thenable result, a close, and its
 * turn at a busy state.
 *
 * `isNested` means that the caller is a driver (record.ts): a helper that does its own reading, such as `timeout`. An
 * abort or time-out error is then thrown still in its wrapper (interruption.ts), which must stay on until the error
 * reaches the user's code.
 * `isEager` means that the values of a sync source are awaited only if they are thenables.
 */
export async function run(
  last: AsyncState,
  isNested?: boolean,
  isEager?: boolean,
): Promise<IteratorResult<unknown, undefined>> {
  if (last.reader !== undefined && !(await waitForTurn(last))) return finished();
  let state = (last.reader = last);
  let event = Event.Asked;
  let item: unknown;
  let error: unknown;
  for (;;) {
    try {
      if (event === Event.Asked) {
        state = descend(state);
        const record = recordOf(state);
        event = Event.End;
        if (state.isStopped || record.done) {
          // There is nothing to read.
        } else if (state.index >= state.rule.end) {
          if (state.rule.resumes) record.done = true;
          await closeSources(state);
        } else if (record.upstream !== undefined) {
          if (await waitForTurn(record.upstream)) {
            record.upstream.reader = state;
            state = record.upstream;
            event = Event.Asked;
          }
        } else if (record.produce !== undefined) {
          if (!isDone((item = record.produce()))) event = Event.Item;
        } else {
          record.isReading = true;
          // A driver's `next` may call `run` again, so a long chain of drivers could overflow the stack. This await
          // empties the stack first.
          if (isNested && record.driver) await undefined;
          const step = record.isSync ? callNext(record) : await callNext(record);
          if (typeof step !== 'object' || step === null) requireObject(record.name, 'source.next()', step);
          if (!step.done) {
            item = step.value;
            event = Event.Item;
          }
          record.isReading = false;
          // As in `for await`, a sync iterator's value is awaited, and a rejection closes the iterator.
          if (record.isSync && event === Event.Item && (!isEager || isThenable(item))) item = await item;
        }
      }

      while (event === Event.Item) {
        if (state.inner === undefined) {
          const { begin, fn, reducer, total } = state.rule;
          const index = state.index++;
          let result = item;
          if (fn !== undefined || (reducer !== undefined && (index > 0 || total !== DONE))) {
            result = fn !== undefined ? fn(item, index) : reducer!(total, item, index);
            if (isThenable(result)) result = await result;
          }
          const outcome = index < begin ? SKIP : outcomeOf(state, item, result);
          if (typeof outcome === 'function' && ((outcome as unknown) === SKIP || isDone(outcome))) {
            if (isDone(outcome)) await closeSources(state);
            event = Event.Asked;
            break;
          }
          item = outcome;
        }
        const reader = endTurn(state);
        if (state === last) return { value: item, done: false };
        state = reader;
      }
      if (event === Event.Asked) continue;

      if (event === Event.Failure) {
        recordOf(state).done = true;
        throw error;
      }
      if (!state.isStopped) {
        recordOf(state).done = true;
        if (state.inner) {
          state.inner = undefined;
          event = Event.Asked;
          continue;
        }
        if (state.rule.flush && !isDone((item = state.rule.flush()))) event = Event.Item;
        else state.isStopped = true;
      }
    } catch (thrown) {
      // The error may be a stack overflow, so no function is called until the await below has emptied the stack.
      const record = state.inner || state.source;
      if (record && record.isReading) {
        record.isReading = false;
        // An iterator whose `next` threw is not closed. A driver still is, because it may have sources open.
        if (!record.driver) record.done = true;
      }
      await undefined;
      await closeSources(state).catch(ignore);
      event = Event.Failure;
      error = thrown;
    }

    const reader = endTurn(state);
    if (state === last) break;
    state = reader;
  }
  if (event === Event.Failure) throw isNested ? error : unwrapInterruption(error);
  return event === Event.Item ? { value: item, done: false } : finished();
}
