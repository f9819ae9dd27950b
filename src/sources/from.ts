import { createSideTable } from '../engine/hidden-state.js';
import { call, findSymbol, hasSymbol, inherits, type AnyFunction } from '../engine/intrinsics.js';
import { createIteratorPrototype, iteratorPrototype } from '../engine/iterator-prototype.js';
import { mismatch, toOptionalMethod } from '../protocol/errors.js';
import { chainFallback, type Fallback } from '../protocol/fallbacks.js';
import { getIteratorDirect, getIteratorFromMethod, readSourceMethod } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import type { Source } from '../protocol/types.js';

const wrappedBy = /* @__PURE__ */ createSideTable<IteratorRecord>('[[Iterated]]');

function requireWrapped(receiver: object, method: string): IteratorRecord {
  const wrapped = wrappedBy.get(receiver);
  if (!wrapped) throw mismatch(method, 'this', 'a result of from', receiver);
  return wrapped;
}

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
function createWrapperPrototype(): object {
  'use strict';
  const methods = {
    next(): unknown {
      const { next, iterator } = requireWrapped(this, 'next');
      return call(next as AnyFunction, iterator);
    },
    return(): unknown {
      const { iterator } = requireWrapped(this, 'return');
      const method = toOptionalMethod('from', 'source.return', (iterator as Iterator<unknown>).return);
      return method ? call(method, iterator) : { value: undefined, done: true };
    },
  };
  // With native iterator helpers, the wrapper inherits a `Symbol.toStringTag`, and so needs none of its own.
  const isTagged = hasSymbol(iteratorPrototype, findSymbol('toStringTag')!);
  return createIteratorPrototype(
    iteratorPrototype,
    methods.next,
    methods.return,
    isTagged ? undefined : 'Iterator',
  );
}

const wrapperPrototype = /* @__PURE__ */ createWrapperPrototype();

/** https://tc39.es/ecma262/#sec-iterator.from */
export function fromAlgorithm<T>(
  source: Source<T>,
  fallback: Fallback,
): IteratorObject<T, undefined, unknown> {
  const method = readSourceMethod(source, 'from');
  const record = getIteratorDirect(getIteratorFromMethod<T>(source, method, 'from', 'source', fallback));
  if (inherits(record.iterator, iteratorPrototype)) return record.iterator as IteratorObject<T, undefined>;
  const wrapper = Object.create(wrapperPrototype);
  wrappedBy.set(wrapper, record);
  return wrapper;
}

/**
 * Returns the iterator of a source. If that does not inherit from `Iterator.prototype`, it is wrapped in
 * one that does, and so gets the engine's or the polyfill's iterator methods. The wrapper passes the
 * results of `next` and `return` on unchanged.
 *
 * @example
 * import { from } from 'iterfuse';
 * let n = 0;
 * [...from({ next: () => ({ value: ++n, done: n > 2 }) })]; // => [1, 2]
 */
export function from<T>(source: Source<T>): IteratorObject<T, undefined, unknown> {
  return fromAlgorithm(source, chainFallback);
}
