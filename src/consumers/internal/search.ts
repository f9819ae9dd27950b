import { callOrClose, iteratorClose, requireCallback } from '../../protocol/close.js';
import { isDone, iteratorStepValue, type Done } from '../../protocol/cursor.js';
import type { IteratorRecord } from '../../protocol/record.js';
import { getIteratorDirect } from '../../protocol/step.js';
import type { Callback } from '../../protocol/types.js';

/** The first item for which the truth of `fn` is `wanted`. Finding one closes the source. */
export function search<T>(source: IteratorRecord<T>, fn: Callback<T, unknown>, wanted: boolean): T | Done {
  requireCallback(source, fn);
  const cursor = getIteratorDirect(source);
  for (let index = 0; ; index++) {
    const value = iteratorStepValue(cursor);
    if (isDone(value)) return value;
    if (!!callOrClose(source, fn, value, index) === wanted) {
      iteratorClose(source);
      return value;
    }
  }
}
