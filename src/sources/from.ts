import { getReturnMethod } from '../protocol/close.js';
import { typeError } from '../protocol/errors.js';
import { call, createPrototype, hasOwn } from '../protocol/intrinsics.js';
import { iteratorPrototype } from '../protocol/iterator-prototype.js';
import { openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { createSlot, setSlot } from '../protocol/slot.js';
import { callNext, getIteratorDirect } from '../protocol/step.js';
import type { Source } from '../protocol/types.js';

type AnyRecord = IteratorRecord<unknown>;

/** A stand-in for WeakMap. Engines that need it have no Proxy that could see its key. */
function createSlotMap(): Pick<WeakMap<object, AnyRecord>, 'get'> & {
  set(key: object, record: AnyRecord): void;
} {
  const slot = createSlot('wrapped');
  return {
    get: (key) => (hasOwn(Object(key), slot) ? (key as Record<PropertyKey, AnyRecord>)[slot] : undefined),
    set: (key, record) => setSlot(key, slot, record),
  };
}

const wrappedRecords = typeof WeakMap === 'function' ? new WeakMap<object, AnyRecord>() : createSlotMap();

function requireWrapped(receiver: object, method: string): AnyRecord {
  const record = wrappedRecords.get(receiver);
  if (!record) throw typeError(method, 'this', 'a result of from', receiver);
  return record;
}

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
const wrapperPrototype = createPrototype(iteratorPrototype, {
  next(): unknown {
    return callNext(requireWrapped(this, 'next'));
  },
  return(): unknown {
    const record = requireWrapped(this, 'return');
    const method = getReturnMethod(record);
    return method ? call(method, record.iterator) : { value: undefined, done: true };
  },
});

/** https://tc39.es/ecma262/#sec-iterator.from */
export function fromAlgorithm<T>(record: IteratorRecord<T>): IteratorObject<T, undefined, unknown> {
  const { iterator } = getIteratorDirect(record);
  if (call({}.isPrototypeOf, iteratorPrototype, iterator)) return iterator as IteratorObject<T, undefined>;
  const wrapper = Object.create(wrapperPrototype);
  wrappedRecords.set(wrapper, record);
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
