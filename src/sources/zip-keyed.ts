import { apply, hasReflect } from '../engine/intrinsics.js';
import { closeOnError } from '../protocol/close.js';
import { excerpt } from '../protocol/errors.js';
import type { Fallback } from '../protocol/fallbacks.js';
import type { IteratorRecord } from '../protocol/record.js';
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

export type KeyedSources<Sources> = object & { readonly [K in keyof Sources]: ZipInput | undefined };

export type KeyedRow<Sources, Mode, Padding> = {
  -readonly [K in keyof Sources]:
    | ItemOf<Sources[K]>
    | Extract<Sources[K], undefined>
    | Padded<Mode, K extends keyof Padding ? Padding[K] : undefined>;
};

function ownKeys(object: object): PropertyKey[] {
  if (hasReflect) return Reflect.ownKeys(object);
  const names: PropertyKey[] = Object.getOwnPropertyNames(object);
  return Object.getOwnPropertySymbols ? names.concat(Object.getOwnPropertySymbols(object)) : names;
}

/** https://tc39.es/proposal-joint-iteration/#sec-iterator.zipkeyed */
export function zipKeyedAlgorithm(sources: object, options: unknown, fallback: Fallback): Helper<object> {
  const { mode, padding } = readZipArguments('zipKeyed', sources, options);
  const keys: PropertyKey[] = [];
  const group = createGroup('zipKeyed');
  const inputs: IteratorRecord[] = [];
  function toRow(values: unknown[]): object {
    const row = Object.create(null);
    for (let i = 0; i < keys.length; i++) row[keys[i]] = values[i];
    return row;
  }
  try {
    ownKeys(sources).forEach((key) => {
      const isEnumerable = apply({}.propertyIsEnumerable, sources, [key]);
      const source = isEnumerable ? (sources as Record<PropertyKey, unknown>)[key] : undefined;
      if (source === undefined) return;
      keys.push(key);
      inputs.push(openZipInput(group, source, 'sources.' + excerpt(String(key)), fallback));
    });
    return iteratorZip(group, inputs, mode, padding ? keys.map((key) => padding[key]) : [], toRow);
  } catch (error) {
    throw closeOnError(group, error);
  }
}

/**
 * Works as `zip` does, for an object of sources. It yields objects with the same keys, which have no
 * prototype. `options.padding` is an object with those keys too.
 *
 * @example
 * import { zipKeyed } from 'iterfuse';
 * const [first] = zipKeyed({ id: [1, 2], name: ['a', 'b'] });
 * ({ ...first }); // => { id: 1, name: 'a' }
 */
export function zipKeyed<
  Sources extends KeyedSources<Sources>,
  Mode extends ZipMode = 'shortest',
  Padding extends object = object,
>(sources: Sources, options?: ZipOptions<Mode, Padding>): Helper<KeyedRow<Sources, Mode, Padding>>;
export function zipKeyed(sources: object, options?: unknown): Helper<unknown> {
  return zipKeyedAlgorithm(sources, options, zipFallback);
}
