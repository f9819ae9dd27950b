import { isObject } from '../../engine/intrinsics.js';
import { readOptions } from '../../protocol/arguments.js';
import { closeOnError, iteratorClose } from '../../protocol/close.js';
import { mismatch, requireObject } from '../../protocol/errors.js';
import { refusingAsync, type Fallback } from '../../protocol/fallbacks.js';
import {
  getIteratorDirect,
  getIteratorFromMethod,
  readIteratorMethod,
  requireFlattenable,
} from '../../protocol/open.js';
import { iteratorNext, iteratorStepValue, type IteratorRecord } from '../../protocol/record.js';
import { DONE, isDone, type Mark } from '../../protocol/rule.js';
import type { Helper, Source } from '../../protocol/types.js';
import { joinGroup } from './group.js';
import { createProducer } from './producer.js';

export type ZipMode = 'shortest' | 'longest' | 'strict';

export type ZipInput = Source<unknown> & object;

export type ZipOptions<Mode, Padding> = {
  readonly mode?: Mode | undefined;
  readonly padding?: Padding | undefined;
};

/** The type that padding adds to a row: `Filler` if `Mode` may be 'longest', else `never`. No other mode pads. */
export type Padded<Mode, Filler> = 'longest' extends Mode ? Filler : never;

interface ZipSettings {
  readonly mode: ZipMode;
  readonly padding: Record<PropertyKey, unknown> | undefined;
}

/** Rejects an async iterable. The error does not suggest `iterfuse/async`, because that entry has no `zip`. */
export const zipFallback = /* @__PURE__ */ refusingAsync(', got an async iterable; collect its items first');

/** Checks the arguments of `zip` or `zipKeyed`, and reads the options. */
export function readZipArguments(name: string, sources: unknown, given: unknown): ZipSettings {
  requireObject(name, 'sources', sources);
  const options = readOptions(name, given as ZipOptions<unknown, unknown> | undefined);
  const { mode = 'shortest' } = options;
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') {
    throw mismatch(name, 'options.mode', '"shortest", "longest" or "strict"', mode);
  }
  const padding = mode === 'longest' ? options.padding : undefined;
  if (padding !== undefined && !isObject(padding)) {
    throw mismatch(name, 'options.padding', 'an object or undefined', padding);
  }
  return { mode, padding };
}

/**
 * Opens one of the sources to zip, and fetches its iterator's `next`. Closing `group` then closes that iterator too.
 */
export function openZipInput(
  group: IteratorRecord,
  source: unknown,
  subject: string,
  fallback: Fallback,
): IteratorRecord {
  requireFlattenable(source, group.name, subject);
  const input = getIteratorFromMethod(source, readIteratorMethod(source), group.name, subject, fallback);
  return joinGroup(group, getIteratorDirect(input));
}

const hasItem = (input: IteratorRecord): boolean => !iteratorNext(input).done;

/** https://tc39.es/proposal-joint-iteration/#sec-IteratorZip */
export function iteratorZip<Row>(
  group: IteratorRecord,
  inputs: readonly IteratorRecord[],
  mode: ZipMode,
  padding: readonly unknown[],
  finishRow: (values: unknown[]) => Row,
): Helper<Row> {
  let openCount = inputs.length;

  /** Runs `operation` on `input`. If that throws, all the other inputs are closed, but `input` is not. */
  function read<R>(input: IteratorRecord, operation: (input: IteratorRecord) => R): R {
    try {
      return operation(input);
    } catch (error) {
      input.done = true;
      throw closeOnError(group, error);
    }
  }

  function requireAllEnded(endedIndex: number): void {
    for (let i = 1; i < inputs.length; i++) {
      if (endedIndex > 0 || read(inputs[i], hasItem)) {
        const message = `${group.name}: sources must be of one length in strict mode, got one that ends early`;
        throw closeOnError(group, new TypeError(message));
      }
      inputs[i].done = true;
    }
  }

  function advance(): Row | Mark {
    const values: unknown[] = [];
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      const value = input.done ? undefined : read(input, iteratorStepValue);
      if (isDone(value)) {
        input.done = true;
        openCount--;
        if (mode === 'strict') requireAllEnded(i);
        if (mode !== 'longest') {
          iteratorClose(group);
          return DONE;
        }
      }
      values[i] = !input.done ? value : i < padding.length ? padding[i] : undefined;
    }
    return openCount > 0 ? finishRow(values) : DONE;
  }

  return createProducer(group, advance);
}
