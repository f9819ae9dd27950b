import { readCapacity } from '../protocol/arguments.js';
import { fetchNextToResume, openToResume } from '../protocol/open-to-resume.js';
import type { ConsumerRule } from '../protocol/rule.js';
import { start } from '../protocol/start.js';
import type { Holding, Out, Source } from '../protocol/types.js';
import { runInto } from './to-array.js';

export function readIntoRule(out: Out<unknown>): ConsumerRule<unknown, number> {
  return { end: readCapacity('readInto', out), into: out, resumes: true, result: (_outcome, count) => count };
}

/**
 * Fills the buffer `out` from index 0, and returns how many items it wrote. Unlike `toArray`, it leaves
 * the source open, so you can page through an iterator with one buffer. Only an error closes the source.
 * It takes no `mapFn`, so pass `map(source, fn)` to convert the items.
 *
 * Pass an iterator. Its `next` method is called directly, so each call goes on where the last one stopped.
 * An iterable that is no iterator, such as an array or a cheerio selection, starts from the beginning on
 * each call. If an iterable has a `next` that gives no iterator results, as some database cursors do, that
 * is a `TypeError`: pass `cursor[Symbol.iterator]()` instead.
 *
 * @example
 * import { readInto } from 'iterfuse';
 * const numbers = [1, 2, 3].values();
 * const page = [0, 0];
 * readInto(numbers, page); // => 2
 * readInto(numbers, page); // => 1
 * page; // => [3, 2]
 */
export function readInto<T, O extends Out<unknown>>(iterator: Source<T>, out: Holding<O, T>): number {
  return runInto(start(openToResume(iterator, 'readInto'), readIntoRule, [out], fetchNextToResume));
}
