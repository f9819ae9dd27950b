// The async runner.
import { apply, type AnyFunction } from '../../engine/intrinsics.js';
import { isStrict, writeOrThrow } from '../../engine/strictness.js';
import { requireObject, wrongNext } from '../../protocol/errors.js';
import { decide, DONE, isDone, SKIP } from '../../protocol/rule.js';
import { closeQuietly, closeSources } from './close.js';
import { finished, ignore, isThenable } from './promises.js';
import type { AsyncRecord } from './record.js';
import { leave, waitForTurn, type Stage } from './stage.js';

/** What the stage at hand has to deal with. */
const enum Event {
  /** Its reader wants an item. */
  Asked,
  Item,
  End,
  Failure,
}

export const callNext = ({ name, subject, iterator, next }: AsyncRecord): unknown => {
  if (typeof next !== 'function') throw wrongNext(name, subject, iterator, next);
  return apply(next as AnyFunction, iterator, []);
};

/**
 * Gets the next item of `last`. It walks down the chain to a stage that has something to read, and
 * carries the answer back up through each rule. It awaits only a source, a thenable result, a close,
 * and its turn at a stage that has another reader.
 *
 * `isNested` says that a driver is the caller.
 */
export async function run(last: Stage, isNested?: boolean): Promise<IteratorResult<unknown, undefined>> {
  'use strict';
  if (last.reader !== undefined && !(await waitForTurn(last))) return finished();
  let stage = (last.reader = last);
  let event = Event.Asked;
  let value: unknown;
  for (;;) {
    const { rule, inner } = stage;
    const record = inner === undefined ? stage.source : inner;
    try {
      if (event === Event.Asked) {
        event = Event.End;
        if (stage.isClosed || record.done) {
          // There is nothing to read.
        } else if (stage.index >= rule.end) {
          if (rule.resumes) record.done = true;
          await closeSources(stage);
        } else if (record.upstream !== undefined) {
          const { upstream } = record;
          if (upstream.reader === undefined || (await waitForTurn(upstream))) {
            upstream.reader = stage;
            stage = upstream;
            event = Event.Asked;
            continue;
          }
        } else if (record.produce !== undefined) {
          if (!isDone((value = record.produce()))) event = Event.Item;
        } else {
          record.isReading = true;
          // Drivers start runs of their own, so a long line of them needs a fresh stack.
          if (isNested && record.driver) await undefined;
          let result = (record.isSync ? callNext(record) : await callNext(record)) as IteratorResult<unknown>;
          if (typeof result !== 'object' || result === null)
            requireObject(record.name, 'source.next()', result);
          if (!result.done) {
            value = result.value;
            event = Event.Item;
          }
          record.isReading = false;
          // As in `for await`, a sync iterator's value is awaited, and a rejection closes the iterator.
          if (record.isSync) value = await value;
        }
      }

      if (event === Event.Item) {
        if (inner === undefined) {
          const { fn, reducer } = rule;
          const index = stage.index++;
          event = Event.Asked;
          if (index < rule.begin) continue;
          let result = value;
          if (fn !== undefined || (reducer !== undefined && (index > 0 || rule.total !== DONE))) {
            result = fn !== undefined ? fn(value, index) : reducer!(rule.total, value, index);
            if (isThenable(result)) result = await result;
          }
          if (reducer !== undefined) rule.total = result;

          if (stage.open !== undefined) {
            stage.inner = stage.open(result);
            // The stage was closed while its callback ran.
            if (stage.isClosed) await closeQuietly(stage.inner);
            continue;
          }
          if (rule.into !== undefined) {
            if (isStrict) rule.into[index] = result;
            else writeOrThrow(rule.into, index, result);
            continue;
          }
          value = decide(rule, value, result);
          if (typeof value === 'function') {
            if ((value as unknown) === SKIP) continue;
            if ((value as unknown) === DONE) {
              await closeSources(stage);
              continue;
            }
          }
          event = Event.Item;
        }
      } else if (event === Event.Failure) {
        record.done = true;
        throw value;
      } else if (!stage.isClosed) {
        record.done = true;
        stage.inner = undefined;
        if (inner !== undefined) {
          event = Event.Asked;
          continue;
        }
        if (rule.flush === undefined || isDone((value = rule.flush()))) stage.isClosed = true;
        else event = Event.Item;
      }
    } catch (error) {
      // An iterator that threw is not closed. A driver is, as it may have sources open.
      if (record.isReading && !record.driver) record.done = true;
      await closeSources(stage).catch(ignore);
      event = Event.Failure;
      value = error;
    }

    const reader = stage.reader!;
    leave(stage);
    if (stage === last) break;
    stage = reader;
  }
  if (event === Event.Failure) throw value;
  return event === Event.Item ? { value, done: false } : finished();
}
