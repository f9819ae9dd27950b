import { iteratorClose } from './close.js';
import type { Done } from './done.js';
import { createHelper } from './helper.js';
import type { IteratorRecord } from './record.js';
import { getIteratorDirect } from './step.js';
import type { Helper } from './types.js';

/** A lazy helper over one source. It fetches `next`, so check the arguments first. */
export function createAdapter<T>(source: IteratorRecord<unknown>, advance: () => T | Done): Helper<T> {
  getIteratorDirect(source);
  return createHelper(source.name, advance, () => iteratorClose(source));
}
