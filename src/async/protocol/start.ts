// Starts a lazy helper, such as `map`, or a consumer, such as `toArray`. Each has a `Definition`: a function that
// checks the arguments and returns a rule, which says what to do with each item (src/protocol/rule.ts).
import { apply } from '../../engine/intrinsics.js';
import type { Definition } from '../../protocol/rule.js';
import { close, closeQuietly } from './close.js';
import { createAsyncHelper } from './helper.js';
import { fetchNext, openAsyncSource } from './open.js';
import type { AsyncRecord } from './record.js';
import { run } from './run.js';
import { createAsyncState, type AsyncState } from './state.js';
import type { AsyncHelper } from './types.js';

/**
 * Opens `source` and passes its record, the object that holds its iterator, to `use`. If `use` throws, as it does for a
 * bad argument, this starts closing the source and rethrows without waiting.
 */
export function withSource<R>(source: unknown, name: string, use: (record: AsyncRecord) => R): R {
  const record = openAsyncSource(source, name);
  try {
    return use(record);
  } catch (error) {
    closeQuietly(record);
    throw error;
  }
}

/** Creates a lazy helper. `build` checks the helper's arguments and returns its state, which tracks its progress. */
export function startAsync<U>(
  source: unknown,
  name: string,
  build: (record: AsyncRecord) => AsyncState,
): AsyncHelper<U> {
  return createAsyncHelper(withSource(source, name, build));
}

/** Creates a lazy async helper that applies the rule `define(...args)` to the items of `source`. */
export function adaptAsync<U>(
  source: unknown,
  name: string,
  define: Definition,
  args: readonly unknown[],
  open?: AsyncState['open'],
): AsyncHelper<U> {
  return startAsync(source, name, (record) => {
    const rule = apply(define, undefined, args);
    return createAsyncState(fetchNext(record), rule, open);
  });
}

/** Runs the async version of a consumer. On a bad argument, it closes the source and then rejects. */
export async function consumeAsync<R>(
  source: unknown,
  name: string,
  define: Definition,
  args: readonly unknown[],
  open: (source: unknown, name: string) => AsyncRecord = openAsyncSource,
  fetch = fetchNext,
): Promise<R> {
  const record = open(source, name);
  let parts;
  try {
    parts = apply(define, undefined, args);
  } catch (error) {
    await closeQuietly(record);
    throw error;
  }
  const state = createAsyncState(fetch(record), parts);
  const { rule } = state;
  const { value, done } = await run(state);
  if (!done) await close(state.source);
  return rule.result!(done ? rule.total : value, state.index);
}
