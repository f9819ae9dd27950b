import { createSideTable } from '../engine/hidden-state.js';
import { requireLimit } from '../protocol/arguments.js';
import { closeOnError, helperReturn, iteratorClose } from '../protocol/close.js';
import { getIteratorDirect, openSource } from '../protocol/open.js';
import { createRecord, type IteratorRecord } from '../protocol/record.js';
import { itemsOf } from '../protocol/resume.js';
import { DONE, sameItem, type CompleteRule, type Mark } from '../protocol/rule.js';
import { Status } from '../protocol/state.js';
import type { Helper, Source } from '../protocol/types.js';
import {
  append,
  createBacklog,
  createBranches,
  hasItem,
  isSpent,
  leaveBacklog,
  skipSpent,
  takeItem,
  type Branches,
  type Place,
  type SpentSources,
} from './internal/backlog.js';
import { createProducer } from './internal/producer.js';

/** Opens `source`, then calls `check` to validate the other arguments. If `check` throws, the source is closed. */
export function openChecked(source: Source<unknown>, name: string, check: () => void): IteratorRecord {
  const record = openSource(source, name);
  try {
    check();
  } catch (error) {
    throw closeOnError(record, error);
  }
  return getIteratorDirect(record);
}

const spentSources: SpentSources<IteratorRecord> = /* @__PURE__ */ createSideTable('[[Branch]]');

const isIdleHelper = ({ upstream, iterator }: IteratorRecord): boolean =>
  !!upstream && upstream.status < Status.Running && (iterator as Iterator<unknown>).return === helperReturn;

const isChain = ({ fn }: CompleteRule): boolean => fn === sameItem;

export function branchOut<T>(source: IteratorRecord, count: number): Helper<T>[] {
  const { name } = source;
  const backlog = createBacklog();
  let items = itemsOf(source);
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
    if (leaveBacklog(backlog, place)) {
      if (!backlog.end) iteratorClose(source);
    } else {
      const shortened = skipSpent(source, spentSources, isIdleHelper, isChain);
      if (shortened !== source) items = itemsOf((source = shortened));
    }
    return {};
  }

  function produce(place: Place): T | Mark {
    if (!hasItem(place) && !backlog.end) {
      // A re-entrant call: the source's `next()` is still running, and has asked a branch (one of the iterators that
      // `tee` returns) for an item.
      if (isReading) {
        close(place);
        throw new TypeError(name + ': iterator is already running');
      }
      read();
    }
    if (hasItem(place)) return takeItem(place) as T;
    if (backlog.end!.hasFailed) throw backlog.end!.error;
    return DONE;
  }

  return createBranches(backlog, count, (place) => {
    const record = createRecord(name, { return: () => close(place) });
    spentSources.set(record, () => (isSpent(backlog, place) ? source : undefined));
    return createProducer(record, () => produce(place));
  });
}

/**
 * Splits a source so that you can read it more than once. It returns an array of `count` iterators, called
 * branches. Each gives all the items, and then the source's end or error. `count` must be a whole number
 * from 1, and in TypeScript a literal one gives a tuple type.
 *
 * The source is read once, when a branch first needs an item, and it is closed when the last branch is
 * closed. An item stays in memory until every open branch has read it, so **close a branch that you do not
 * read**.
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
/**
 * For a call such as `tee<string>(items, 3)`. Given an explicit `T`, TypeScript does not infer `Count`, so the result
 * is an array instead of a tuple.
 */
export function tee<T>(source: Source<T>, count: number | undefined): Helper<T>[];
/**
 * For `tee` passed as a value, as in `pipe(items, tee)`. TypeScript then uses only the last overload, and leaves `T` as
 * `unknown`. The items are typed as `any` in that case.
 */
export function tee<T>(source: Source<T>, count?: number): Branches<Helper<unknown extends T ? any : T>, 2>;
export function tee(source: Source<unknown>, count = 2): unknown {
  return branchOut(
    openChecked(source, 'tee', () => requireLimit('tee', 'count', count, false)),
    count,
  );
}
