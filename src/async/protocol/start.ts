// From a definition and its arguments to a lazy helper, or to a consumer's result.
import { apply } from '../../engine/intrinsics.js';
import type { Definition } from '../../protocol/rule.js';
import { close, closeQuietly } from './close.js';
import { createAsyncHelper } from './helper.js';
import { fetchNext, openAsyncSource } from './open.js';
import type { AsyncRecord } from './record.js';
import { run } from './run.js';
import { createStage, type Stage } from './stage.js';
import type { AsyncHelper } from './types.js';

/** Opens `source` for `use`. If that refuses an argument, the close is started and the error thrown at once. */
export function withSource<R>(source: unknown, name: string, use: (record: AsyncRecord) => R): R {
  const record = openAsyncSource(source, name);
  try {
    return use(record);
  } catch (error) {
    closeQuietly(record);
    throw error;
  }
}

/** A lazy helper over the stage that `build` makes, after it has checked the arguments. */
export function startAsync<U>(
  source: unknown,
  name: string,
  build: (record: AsyncRecord) => Stage,
): AsyncHelper<U> {
  return createAsyncHelper(withSource(source, name, build));
}

/** The async form of a lazy helper. */
export function adaptAsync<U>(
  source: unknown,
  name: string,
  define: Definition,
  args: readonly unknown[],
  open?: Stage['open'],
): AsyncHelper<U> {
  return startAsync(source, name, (record) => {
    const rule = apply(define, undefined, args);
    return createStage(fetchNext(record), rule, open);
  });
}

/** The async form of a consumer. On a bad argument it closes the source, and then rejects. */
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
  const stage = createStage(fetch(record), parts);
  const { rule } = stage;
  const { value, done } = await run(stage);
  if (!done) await close(stage.source);
  return rule.result!(done ? rule.total : value, stage.index);
}
