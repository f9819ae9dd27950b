import { mismatch, toOptionalMethod } from '../protocol/errors.js';
import { call, hasOwn } from '../engine/intrinsics.js';
import { createIteratorPrototype, iteratorPrototype } from '../engine/iterator-prototype.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { createSlot, setSlot } from '../engine/hidden-state.js';
import { getIteratorDirect } from '../protocol/step.js';
import type { AnyFunction, Source } from '../protocol/types.js';

/** A slot would show to a Proxy used as the receiver, but engines without WeakMap have no Proxy. */
function createWrappedMap(): {
  get(key: object): IteratorRecord | undefined;
  set(key: object, wrapped: IteratorRecord): void;
} {
  if (typeof WeakMap === 'function') return new WeakMap();
  const slot = createSlot('wrapped');
  return {
    get: (key) =>
      hasOwn(Object(key), slot) ? (key as Record<PropertyKey, IteratorRecord>)[slot] : undefined,
    set: (key, wrapped) => setSlot(key, slot, wrapped),
  };
}

const wrappedBy = /* @__PURE__ */ createWrappedMap();

function requireWrapped(receiver: object, method: string): IteratorRecord {
  const wrapped = wrappedBy.get(receiver);
  if (!wrapped) throw mismatch(method, 'this', 'a result of from', receiver);
  return wrapped;
}

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
const wrapperPrototype = /* @__PURE__ */ createIteratorPrototype({
  next(): unknown {
    const { next, iterator } = requireWrapped(this, 'next');
    return call(next as AnyFunction, iterator);
  },
  return(): unknown {
    const { iterator } = requireWrapped(this, 'return');
    const method = toOptionalMethod('from', 'source.return', (iterator as Iterator<unknown>).return);
    return method ? call(method, iterator) : { value: undefined, done: true };
  },
});

/** https://tc39.es/ecma262/#sec-iterator.from */
export function fromAlgorithm<T>(record: IteratorRecord<T>): IteratorObject<T, undefined, unknown> {
  const { iterator } = record;
  getIteratorDirect(record);
  if (call({}.isPrototypeOf, iteratorPrototype, iterator)) return iterator as IteratorObject<T, undefined>;
  const wrapper = Object.create(wrapperPrototype);
  wrappedBy.set(wrapper, record);
  return wrapper;
}

/**
 * The source's iterator, wrapped if it does not inherit from `Iterator.prototype`.
 * As in the standard, the wrapper passes `next` and `return` straight through.
 *
 * @example
 * import { from } from 'iterfuse';
 * let n = 0;
 * [...from({ next: () => ({ value: ++n, done: n > 2 }) })]; // => [1, 2]
 */
export function from<T>(source: Source<T>): IteratorObject<T, undefined, unknown> {
  return fromAlgorithm(openSource(source, 'from'));
}
