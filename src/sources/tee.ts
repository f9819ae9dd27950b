import { requireLimit } from '../protocol/arguments.js';
import { closeOnError, iteratorClose } from '../protocol/close.js';
import { getIteratorDirect, openSource } from '../protocol/open.js';
import { createRecord, type IteratorRecord } from '../protocol/record.js';
import { itemsOf } from '../protocol/resume.js';
import { DONE, type Mark } from '../protocol/rule.js';
import { Status } from '../protocol/state.js';
import type { Helper, Source } from '../protocol/types.js';
import {
  append,
  createBacklog,
  createBranches,
  hasItem,
  leaveBacklog,
  takeItem,
  type Branches,
  type Place,
} from './internal/backlog.js';
import { createProducer } from './internal/producer.js';

/** Opens `source`, and closes it again if `check` refuses an argument. */
export function openChecked(source: Source<unknown>, name: string, check: () => void): IteratorRecord {
  const record = openSource(source, name);
  try {
    check();
  } catch (error) {
    throw closeOnError(record, error);
  }
  return getIteratorDirect(record);
}

export function branchOut<T>(source: IteratorRecord, count: number): Helper<T>[] {
  const backlog = createBacklog();
  const items = itemsOf(source);
  let isReading = false;

  function read(): void {
    isReading = true;
    try {
      const item = items.step(items);
      if (item === undefined && items.status === Status.Finished)
        backlog.end = { hasFailed: false, error: undefined };
      else append(backlog, item);
    } catch (error) {
      backlog.end = { hasFailed: true, error };
    }
    isReading = false;
  }

  function close(place: Place): object {
    if (leaveBacklog(backlog, place) && !backlog.end) iteratorClose(source);
    return {};
  }

  function produce(place: Place): T | Mark {
    if (!hasItem(place) && !backlog.end) {
      // The source itself is reading this branch, for the item that it has yet to give.
      if (isReading) {
        close(place);
        throw new TypeError(source.name + ': iterator is already running');
      }
      read();
    }
    if (hasItem(place)) return takeItem(place) as T;
    if (backlog.end!.hasFailed) throw backlog.end!.error;
    return DONE;
  }

  return createBranches(backlog, count, (place) =>
    createProducer(createRecord(source.name, { return: () => close(place) }), () => produce(place)),
  );
}

/**
 * An array of `count` helpers, each of which gives all the items, and then the source's end or error.
 * The source is read once, and closed when the last branch is. An item is kept until every open branch
 * has had it, so **close a branch that you do not read**.
 *
 * @example
 * import { count, last, tee } from 'iterfuse';
 * const [some, more] = tee(new Set('abc').values());
 * [count(some), last(more)]; // => [3, 'c']
 */
export function tee<T, Count extends number = 2>(
  source: Source<T>,
  count?: Count,
): Branches<Helper<T>, Count>;
export function tee(source: Source<unknown>, count = 2): unknown {
  return branchOut(
    openChecked(source, 'tee', () => requireLimit('tee', 'count', count, false)),
    count,
  );
}
