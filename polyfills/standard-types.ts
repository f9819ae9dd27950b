// TypeScript's own declarations cover ES2025. The rest are overloads, which merge with whatever
// a newer TypeScript declares.
/// <reference lib="esnext.iterator" preserve="true" />
import type { Undersized } from '../src/adapters/windows.js';
import type { ItemOf } from '../src/protocol/types.js';
import type { ZipInput, ZipMode, ZipOptions } from '../src/sources/internal/lockstep.js';
import type { KeyedRow, KeyedSources } from '../src/sources/zip-keyed.js';
import type { ZipRow } from '../src/sources/zip.js';

declare global {
  interface IteratorObject<T, TReturn, TNext> {
    /** Yields arrays of `size` consecutive items. The last may be shorter. */
    chunks(size: number): IteratorObject<T[], undefined, unknown>;
    /** Yields each run of `size` consecutive items, as a new array. */
    windows(size: number, undersized?: Undersized): IteratorObject<T[], undefined, unknown>;
    /** Whether `wanted` is among the items after the first `skip`. */
    includes(wanted: T, skip?: number): boolean;
    /** The items as one string, with `separator`, by default a comma, between them. */
    join(separator?: string): string;
  }

  interface IteratorConstructor {
    /** Yields the items of each iterable in turn. */
    concat<Iterables extends readonly (Iterable<unknown> & object)[]>(
      ...iterables: Iterables
    ): IteratorObject<ItemOf<Iterables[number]>, undefined, unknown>;
    /** Yields arrays of one item from each source. */
    zip<
      Sources extends Iterable<ZipInput> | [],
      Mode extends ZipMode = 'shortest',
      Padding extends Iterable<unknown> | [] = [],
    >(
      sources: Sources,
      options?: ZipOptions<Mode, Padding>,
    ): IteratorObject<ZipRow<Sources, Mode, Padding>, undefined, unknown>;
    /** Yields objects of one item from each source, under the sources' keys. */
    zipKeyed<
      Sources extends KeyedSources<Sources>,
      Mode extends ZipMode = 'shortest',
      Padding extends object = object,
    >(
      sources: Sources,
      options?: ZipOptions<Mode, Padding>,
    ): IteratorObject<KeyedRow<Sources, Mode, Padding>, undefined, unknown>;
  }
}
