// Every close of the async side. It reaches the sources at once, through every stage.
// It passes over a record that is `done` and a stage that `isStopped`, so nothing is closed twice.
// Where a record `isReading`, its close may be stuck behind that read, and the `Patience` says how long to wait.
import { call } from '../../engine/intrinsics.js';
import { requireObject, toOptionalMethod } from '../../protocol/errors.js';
import { finished, ignore, settleBoth } from './promises.js';
import { dequeue } from './queue.js';
import type { AsyncRecord, Close, Patience } from './record.js';
import { findStage, leave, refuseReceiver, type Stage } from './stage.js';

/** https://tc39.es/ecma262/#sec-asynciteratorclose. It walks through our own helpers in a loop, so no chain is too long. */
export const close: Close = (record, patience) => {
  const steps: (() => void)[] = [];
  const closeInTurn: Close = (each, itsPatience) =>
    new Promise((resolve) => steps.push(() => resolve(closeOne(each, itsPatience, closeInTurn))));
  const closed = closeInTurn(record, patience);
  for (let i = 0; i < steps.length; i++) steps[i]();
  return closed;
};

/** For a close whose error another one beats, or nobody could hear. */
export const closeQuietly = (record: AsyncRecord, patience?: Patience): Promise<void> =>
  close(record, patience).catch(ignore);

async function closeOne(
  record: AsyncRecord,
  patience: Patience | undefined,
  closeInTurn: Close,
): Promise<void> {
  const { name, iterator, done, driver, isReading } = record;
  if (done) return;
  record.done = true;
  if (driver) return driver.close(closeInTurn, patience);
  const method = toOptionalMethod(name, 'source.return', (iterator as AsyncIterator<unknown>).return);
  const stage = method === helperReturn && findStage(iterator);
  if (stage) return returnStage(stage, patience, closeInTurn);
  if (!method) return;
  const closed = Promise.resolve(call(method, iterator)).then((result) => {
    requireObject(name, 'source.return()', result);
  });
  return isReading && patience ? patience.wait(closed, record) : closed;
}

/** Closes a stage's sources, once. A later call only waits for that. */
export async function closeSources(stage: Stage, patience?: Patience, closeNow = close): Promise<void> {
  if (stage.isStopped) return stage.closing;
  stage.isStopped = true;
  const { inner, source } = stage;
  let closed = closeNow(inner || source, patience);
  if (inner) {
    // As nested loops do, the inner one first. But its close may be stuck behind a read under way.
    const isMidRead = stage.isClosedByReader && stage.reader;
    const outer = isMidRead
      ? closeNow(source, patience)
      : closed.catch(ignore).then(() => close(source, patience));
    closed = settleBoth(closed, outer);
  }
  stage.closing = closed.catch(ignore);
  return closed;
}

/** What `return()` does. The read under way may still get its item, but no other does. */
export function returnStage(stage: Stage, patience?: Patience, closeNow?: Close): Promise<void> {
  stage.isClosedByReader = true;
  const closed = closeSources(stage, patience, closeNow);
  while (stage.waiting.first) dequeue(stage.waiting)!(false);
  if (!stage.reader) leave(stage);
  return closed;
}

export function helperReturn(this: unknown): Promise<IteratorResult<unknown>> {
  'use strict';
  const stage = findStage(this);
  return stage ? returnStage(stage).then(finished) : refuseReceiver(this, 'return');
}
