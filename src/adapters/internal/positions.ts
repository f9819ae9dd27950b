import { iteratorClose } from '../../protocol/close.js';
import { DONE, iteratorStepValue, type Done } from '../../protocol/cursor.js';
import type { IteratorRecord } from '../../protocol/record.js';
import { getIteratorDirect, iteratorStep } from '../../protocol/step.js';

/** The items from `begin` up to `end`: what `take`, `drop` and `slice` have in common. */
export function readRange<T>(source: IteratorRecord<T>, begin: number, end: number): () => T | Done {
  const cursor = getIteratorDirect(source);
  let position = 0;
  return () => {
    for (; position < begin; position++) if (!iteratorStep(source, cursor)) return DONE;
    return position++ < end ? iteratorStepValue(cursor) : iteratorClose(source);
  };
}
