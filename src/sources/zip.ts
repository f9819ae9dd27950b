import { closeOnError, iteratorClose } from '../protocol/close.js';
import type { Fallback } from '../protocol/fallbacks.js';
import { getIteratorDirect, getIteratorFromMethod, requireIteratorMethod } from '../protocol/open.js';
import { iteratorStepValue, type IteratorRecord } from '../protocol/record.js';
import { isDone } from '../protocol/rule.js';
import type { Helper, ItemOf } from '../protocol/types.js';
import { createGroup } from './internal/group.js';
import {
  iteratorZip,
  openZipInput,
  readZipArguments,
  zipFallback,
  type Padded,
  type ZipInput,
  type ZipMode,
  type ZipOptions,
} from './internal/lockstep.js';

type PaddingAt<Padding, Key> = Key extends keyof Padding
  ? Padding[Key]
  : Padding extends readonly unknown[]
    ? number extends Padding['length']
      ? Padding[number] | undefined
      : undefined
    : ItemOf<Padding> | undefined;

/** A row of `zip` is a tuple if the sources are a tuple, and otherwise an array. */
export type ZipRow<Sources, Mode, Padding> = Sources extends readonly unknown[]
  ? {
      -readonly [K in keyof Sources]:
        ItemOf<Sources[K]> | Padded<Mode, PaddingAt<Padding, K extends number ? unknown : K>>;
    }
  : (ItemOf<ItemOf<Sources>> | Padded<Mode, PaddingAt<Padding, unknown>>)[];

/** https://tc39.es/ecma262/#sec-getiterator */
function getIterator(value: unknown, subject: string, fallback: Fallback): IteratorRecord {
  const method = requireIteratorMethod(value, 'zip', subject, fallback);
  return getIteratorDirect(getIteratorFromMethod(value, method, 'zip', subject, fallback));
}

function readPadding(list: IteratorRecord, count: number): unknown[] {
  const padding: unknown[] = [];
  while (padding.length < count) {
    const value = iteratorStepValue(list);
    if (isDone(value)) return padding;
    padding.push(value);
  }
  iteratorClose(list);
  return padding;
}

/** https://tc39.es/proposal-joint-iteration/#sec-iterator.zip */
export function zipAlgorithm(sources: unknown, options: unknown, fallback: Fallback): Helper<unknown[]> {
  const { mode, padding } = readZipArguments('zip', sources, options);
  const list = getIterator(sources, 'sources', fallback);
  const group = createGroup('zip');
  const inputs: IteratorRecord[] = [];
  for (;;) {
    let source: unknown;
    try {
      source = iteratorStepValue(list);
      if (isDone(source)) break;
    } catch (error) {
      throw closeOnError(group, error);
    }
    try {
      inputs.push(openZipInput(group, source, `sources[${inputs.length}]`, fallback));
    } catch (error) {
      throw closeOnError(list, closeOnError(group, error));
    }
  }
  try {
    const fillers = padding
      ? readPadding(getIterator(padding, 'options.padding', fallback), inputs.length)
      : [];
    return iteratorZip(group, inputs, mode, fillers, (values) => values);
  } catch (error) {
    throw closeOnError(group, error);
  }
}

/**
 * Reads several sources side by side, and yields arrays with one item from each. `options.mode` says what
 * happens when one of them ends:
 *
 * - `'shortest'`, the default, stops there.
 * - `'longest'` goes on, and fills the gaps from the list `options.padding`, or with `undefined`.
 * - `'strict'` throws a `TypeError` unless all of them end together.
 *
 * As in the standard, a string among the sources is a `TypeError`.
 *
 * @example
 * import { zip } from 'iterfuse';
 * [...zip([[1, 2], ['a']])]; // => [[1, 'a']]
 * [...zip([[1, 2], ['a']], { mode: 'longest', padding: [0, '?'] })]; // => [[1, 'a'], [2, '?']]
 */
export function zip<
  Sources extends Iterable<ZipInput> | [],
  Mode extends ZipMode = 'shortest',
  Padding extends Iterable<unknown> | [] = [],
>(sources: Sources, options?: ZipOptions<Mode, Padding>): Helper<ZipRow<Sources, Mode, Padding>>;
export function zip(sources: unknown, options?: unknown): Helper<unknown> {
  return zipAlgorithm(sources, options, zipFallback);
}
