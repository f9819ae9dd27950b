import { stringToFlatten } from '../../adapters/flat-map.js';
import { toCallback } from '../../protocol/arguments.js';
import type { Callback } from '../../protocol/types.js';
import { openAsyncSource } from '../protocol/open.js';
import type { AsyncRecord } from '../protocol/record.js';
import type { AsyncHelper, AsyncSource } from '../protocol/types.js';
import { startAsync } from './internal/adapt.js';
import { FlatteningState } from './internal/flattening.js';

function openResult(_value: unknown, result: unknown): AsyncRecord {
  if (typeof result === 'string') throw stringToFlatten(result);
  return openAsyncSource(result as AsyncSource<unknown>, 'flatMap', 'the result of fn');
}

export function flatMapAsync(
  source: AsyncSource<unknown>,
  fn: Callback<unknown, unknown>,
): AsyncHelper<unknown> {
  return startAsync(
    source,
    'flatMap',
    (record) => new FlatteningState(record, toCallback('flatMap', fn), openResult),
  );
}
