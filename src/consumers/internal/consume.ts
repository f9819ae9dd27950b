import { apply } from '../../engine/intrinsics.js';
import { closeOnError, iteratorClose, runOrClose } from '../../protocol/close.js';
import type { CollectorMaker } from '../../protocol/collector.js';
import { openSource } from '../../protocol/open.js';
import { getIteratorDirect } from '../../protocol/step.js';
import type { Source } from '../../protocol/types.js';

/** The function form of a consumer that has a collector. */
export function consume<T, R, Args extends readonly unknown[]>(
  source: Source<T>,
  name: string,
  makeCollector: CollectorMaker<T, R, Args>,
  args: Args,
): R {
  const record = openSource(source, name);
  const collector = runOrClose(record, () => apply(makeCollector, undefined, args));
  const cursor = getIteratorDirect(record);
  const { array } = record;
  const { fn } = collector;
  for (let index = 0; array === undefined || index < array.length; index++) {
    const value = array === undefined ? cursor.step() : array[index];
    if (value === undefined && cursor.done) break;
    try {
      // Two calls, since V8 inlines one only while it has seen at most four classes of collector.
      if (!(fn === undefined ? collector.add(value, undefined) : collector.add(value, fn(value, index))))
        continue;
    } catch (error) {
      throw closeOnError(record, error);
    }
    iteratorClose(record);
    break;
  }
  return collector.result();
}
