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
 * Fills `out` from index 0, returns how many items it wrote, and leaves the source open: the way
 * to page through an iterator with one buffer. An object with a `next` method is stepped
 * directly. An array-like, or any other iterable, starts afresh on each call.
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
