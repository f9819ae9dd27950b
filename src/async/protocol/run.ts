// The async runner.
import { call } from '../../engine/intrinsics.js';
import { isStrict, writeOrThrow } from '../../engine/strictness.js';
import { requireObject, wrongNext } from '../../protocol/errors.js';
import { decide, DONE, isDone, SKIP } from '../../protocol/rule.js';
import { closeQuietly, closeSources } from './close.js';
import { handOver } from './interruption.js';
import { finished, ignore, isThenable, settleBoth } from './promises.js';
import type { AsyncRecord } from './record.js';
import { leave, waitForTurn, type Stage } from './stage.js';

/** What the stage at hand has to deal with. */
const enum Event {
  /** It needs an item. */
  Asked,
  /** `item` has come. */
  Item,
  /** Its iterator has no more, or it is closed. */
  End,
  /** The stage before it has failed with `error`. */
  Failure,
}

const recordOf = (stage: Stage): AsyncRecord => stage.inner || stage.source;

const callNext = ({ name, subject, iterator, next }: AsyncRecord): any => {
  if (typeof next !== 'function') throw wrongNext(name, subject, iterator, next);
  return call(next as () => unknown, iterator);
};

/** Takes the turn of one idle stage after another, and gives the first that must do more than ask the next. */
const descend = (stage: Stage): Stage => {
  while (!stage.isStopped && stage.index < stage.rule.end) {
    const { upstream, done } = recordOf(stage);
    if (upstream === undefined || done || upstream.reader !== undefined) break;
    upstream.reader = stage;
    stage = upstream;
  }
  return stage;
};

/** What the stage yields for an item and its result, SKIP or DONE. */
const outcomeOf = (stage: Stage, item: unknown, result: unknown): unknown => {
  'use strict';
  const { rule, open } = stage;
  if (rule.reducer !== undefined) rule.total = result;
  if (open !== undefined) {
    stage.inner = open(result);
    if (!stage.isStopped) return SKIP;
    // The stage was closed while its callback ran.
    stage.closing = settleBoth(stage.closing!, closeQuietly(stage.inner));
    return DONE;
  }
  if (rule.into === undefined) return decide(rule, item, result);
  if (isStrict) rule.into[stage.index - 1] = result;
  else writeOrThrow(rule.into, stage.index - 1, result);
  return SKIP;
};

/**
 * Gets the next item of `last`. It walks down the chain to a stage that has something to read, and
 * carries the answer back up through each rule. It awaits only a source, a thenable result, a close,
 * and its turn at a stage that has another reader.
 *
 * `isNested` says that a driver is the caller, and `isEager` that a sync source's plain values need no await.
 */
export async function run(
  last: Stage,
  isNested?: boolean,
  isEager?: boolean,
): Promise<IteratorResult<unknown, undefined>> {
  if (last.reader !== undefined && !(await waitForTurn(last))) return finished();
  let stage = (last.reader = last);
  let event = Event.Asked;
  let item: unknown;
  let error: unknown;
  for (;;) {
    try {
      if (event === Event.Asked) {
        stage = descend(stage);
        const record = recordOf(stage);
        event = Event.End;
        if (stage.isStopped || record.done) {
          // There is nothing to read.
        } else if (stage.index >= stage.rule.end) {
          if (stage.rule.resumes) record.done = true;
          await closeSources(stage);
        } else if (record.upstream !== undefined) {
          if (await waitForTurn(record.upstream)) {
            record.upstream.reader = stage;
            stage = record.upstream;
            event = Event.Asked;
          }
        } else if (record.produce !== undefined) {
          if (!isDone((item = record.produce()))) event = Event.Item;
        } else {
          record.isReading = true;
          // Drivers start runs of their own, so a long line of them needs a fresh stack.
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
        if (stage.inner === undefined) {
          const { begin, fn, reducer, total } = stage.rule;
          const index = stage.index++;
          let result = item;
          if (fn !== undefined || (reducer !== undefined && (index > 0 || total !== DONE))) {
            result = fn !== undefined ? fn(item, index) : reducer!(total, item, index);
            if (isThenable(result)) result = await result;
          }
          const outcome = index < begin ? SKIP : outcomeOf(stage, item, result);
          if (typeof outcome === 'function' && ((outcome as unknown) === SKIP || isDone(outcome))) {
            if (isDone(outcome)) await closeSources(stage);
            event = Event.Asked;
            break;
          }
          item = outcome;
        }
        const reader = leave(stage);
        if (stage === last) return { value: item, done: false };
        stage = reader;
      }
      if (event === Event.Asked) continue;

      if (event === Event.Failure) {
        recordOf(stage).done = true;
        throw error;
      }
      if (!stage.isStopped) {
        recordOf(stage).done = true;
        if (stage.inner) {
          stage.inner = undefined;
          event = Event.Asked;
          continue;
        }
        if (stage.rule.flush && !isDone((item = stage.rule.flush()))) event = Event.Item;
        else stage.isStopped = true;
      }
    } catch (thrown) {
      // The stack may be what ran out, so nothing is called before the await.
      const record = stage.inner || stage.source;
      if (record && record.isReading) {
        record.isReading = false;
        // An iterator that threw is not closed. A driver is, as it may have sources open.
        if (!record.driver) record.done = true;
      }
      await undefined;
      await closeSources(stage).catch(ignore);
      event = Event.Failure;
      error = thrown;
    }

    const reader = leave(stage);
    if (stage === last) break;
    stage = reader;
  }
  if (event === Event.Failure) throw isNested ? error : handOver(error);
  return event === Event.Item ? { value: item, done: false } : finished();
}
