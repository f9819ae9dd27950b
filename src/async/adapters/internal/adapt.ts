import { apply } from '../../../engine/intrinsics.js';
import type { RuleMaker } from '../../../protocol/rule.js';
import { ignore } from '../../protocol/cursor.js';
import { createAsyncHelper } from '../../protocol/helper.js';
import { openAsyncSource } from '../../protocol/open.js';
import type { AsyncRecord } from '../../protocol/record.js';
import { AsyncRuleState } from '../../protocol/rule-state.js';
import type { AsyncState } from '../../protocol/state.js';
import type { AsyncHelper, AsyncSource } from '../../protocol/types.js';

/** Opens `source` for a lazy helper. If `build` refuses an argument, the close is started and the error thrown at once. */
export function startAsync<T, U>(
  source: AsyncSource<T>,
  name: string,
  build: (record: AsyncRecord<T>) => AsyncState<T, U>,
): AsyncHelper<U> {
  const record = openAsyncSource(source, name);
  try {
    return createAsyncHelper(build(record));
  } catch (error) {
    record.close().catch(ignore);
    throw error;
  }
}

/** The async form of a lazy helper that has a rule. */
export function adaptAsync<T, U>(
  source: AsyncSource<T>,
  name: string,
  makeRule: RuleMaker<T, U, never>,
  args: readonly unknown[],
): AsyncHelper<U> {
  return startAsync(source, name, (record) => new AsyncRuleState(record, apply(makeRule, undefined, args)));
}
