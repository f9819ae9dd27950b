// There are two loops, since V8 inlines `add` only where it has seen at most four classes of collector.
// Each gives whether the collector stopped it.
import { closeOnError, iteratorClose } from '../../protocol/close.js';
import type { Collector } from '../../protocol/collector.js';
import { openSource } from '../../protocol/open.js';
import type { IteratorRecord } from '../../protocol/record.js';
import { getIteratorDirect } from '../../protocol/step.js';
import type { Callback, Source } from '../../protocol/types.js';

function addItems<T>(record: IteratorRecord<T>, collector: Collector<T, unknown>): boolean {
  const cursor = getIteratorDirect(record);
  for (;;) {
    const value = cursor.step();
    if (value === undefined && cursor.done) return false;
    if (collector.add(value, undefined) === true) return true;
  }
}

function addItemsWithKeys<T>(
  record: IteratorRecord<T>,
  collector: Collector<T, unknown>,
  fn: Callback<T, unknown>,
): boolean {
  const cursor = getIteratorDirect(record);
  const { array } = record;
  for (let index = 0; array === undefined || index < array.length; index++) {
    const value = array === undefined ? cursor.step() : array[index];
    if (value === undefined && cursor.done) break;
    try {
      if (collector.add(value, fn(value, index)) === true) return true;
    } catch (error) {
      throw closeOnError(record, error);
    }
  }
  return false;
}

/** The function form of a consumer that has a collector. */
export function consume<T, R, Arg>(
  source: Source<T>,
  name: string,
  makeCollector: (arg: Arg) => Collector<T, R>,
  arg?: Arg,
): R {
  const record = openSource(source, name);
  let collector: Collector<T, R>;
  try {
    collector = makeCollector(arg as Arg);
  } catch (error) {
    throw closeOnError(record, error);
  }
  const { fn } = collector;
  if (fn ? addItemsWithKeys(record, collector, fn) : addItems(record, collector)) iteratorClose(record);
  return collector.result();
}
