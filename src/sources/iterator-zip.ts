import { closeAllOnError, iteratorCloseAll } from '../protocol/close.js';
import { DONE, isDone, type Done } from '../protocol/done.js';
import { typeError } from '../protocol/errors.js';
import { createHelper } from '../protocol/helper.js';
import { isObject } from '../protocol/intrinsics.js';
import type { IteratorRecord } from '../protocol/record.js';
import { iteratorStep, iteratorStepValue } from '../protocol/step.js';
import type { Helper, Source, Unnamed } from '../protocol/types.js';

export type ZipMode = Unnamed<'shortest' | 'longest' | 'strict'>;

export type ZipInput = Unnamed<Source<unknown> & object>;

export type ZipOptions<Mode, Padding> = Unnamed<{ readonly mode?: Mode; readonly padding?: Padding }>;

/** `Filler` in the mode that pads. */
export type Padded<Mode, Filler> = 'longest' extends Mode ? Filler : never;

interface ZipSettings {
  readonly mode: ZipMode;
  readonly padding: Record<PropertyKey, unknown> | undefined;
}

/** The first steps of both `zip` and `zipKeyed`. */
export function readZipArguments(
  name: string,
  sources: unknown,
  options: unknown = Object.create(null),
): ZipSettings {
  if (!isObject(sources)) throw typeError(name, 'sources', 'an object', sources);
  if (!isObject(options)) throw typeError(name, 'options', 'an object or undefined', options);
  const { mode = 'shortest' } = options;
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') {
    throw typeError(name, 'options.mode', '"shortest", "longest" or "strict"', mode);
  }
  const padding = mode === 'longest' ? options.padding : undefined;
  if (padding !== undefined && !isObject(padding)) {
    throw typeError(name, 'options.padding', 'an object or undefined', padding);
  }
  return { mode, padding };
}

/** https://tc39.es/proposal-joint-iteration/#sec-IteratorZip */
export function iteratorZip<Row>(
  name: string,
  inputs: readonly IteratorRecord<unknown>[],
  mode: ZipMode,
  padding: readonly unknown[],
  finishRow: (values: unknown[]) => Row,
): Helper<Row> {
  let openCount = inputs.length;

  /** An input that throws is not closed, but all the others are. */
  function read<R>(input: IteratorRecord<unknown>, operation: (input: IteratorRecord<unknown>) => R): R {
    try {
      return operation(input);
    } catch (error) {
      input.done = true;
      throw closeAllOnError(inputs, error);
    }
  }

  function requireAllEnded(endedIndex: number): void {
    for (let i = 1; i < inputs.length; i++) {
      if (endedIndex > 0 || read(inputs[i], iteratorStep)) {
        const message = `${name}: sources must be of one length in strict mode, got one that ends early`;
        throw closeAllOnError(inputs, new TypeError(message));
      }
      inputs[i].done = true;
    }
  }

  function advance(): Row | Done {
    const values: unknown[] = [];
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      const value = input.done ? padding[i] : read(input, iteratorStepValue);
      if (isDone(value)) {
        input.done = true;
        openCount--;
        if (mode === 'strict') requireAllEnded(i);
        if (mode !== 'longest') return iteratorCloseAll(inputs);
      }
      values[i] = input.done ? padding[i] : value;
    }
    return openCount > 0 ? finishRow(values) : DONE;
  }

  return createHelper(name, advance, () => iteratorCloseAll(inputs));
}
