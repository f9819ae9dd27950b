import { isStrict, writeOrThrow } from '../../engine/strictness.js';
import { readCapacity } from '../../protocol/arguments.js';
import { SKIP, type ConsumerRule } from '../../protocol/rule.js';
import type { Callback, Out } from '../../protocol/types.js';

/** Writes into `out` from index 0 until it is full. `toResult` gets the count. */
export function fillRule<T, R>(
  name: string,
  out: Out<unknown>,
  fn: Callback<T, unknown> | undefined,
  resumes: boolean,
  toResult: (count: number) => R,
): ConsumerRule<T, R> {
  'use strict';
  let count = 0;
  return {
    end: readCapacity(name, out),
    fn,
    decide(_value, item) {
      if (isStrict) out[count++] = item;
      else writeOrThrow(out, count++, item);
      return SKIP;
    },
    resumes,
    result: () => toResult(count),
  };
}
