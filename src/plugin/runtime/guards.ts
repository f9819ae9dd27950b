// The plugin's generated code calls these checks before it runs a loop in place of a chain of helpers. If a check
// fails, the user's original calls run instead. The checks never run the user's code.
import { sampleRule } from '../../compile/sample.js';
import { shapeOf } from '../../compile/shape.js';
import { isEngineMethod } from '../../compile/support/built-in.js';
import { areHelpersUntouched } from '../../compile/support/untouched.js';
import { chainMethods, chainPrototype } from '../../compose/chain.js';
import { iteratorKey } from '../../engine/intrinsics.js';
import { isPlainArray } from '../../engine/native-iteration.js';
import type { Definition } from '../../protocol/rule.js';

/**
 * Whether `args` are valid for a helper, and suit the loop that was generated for the call. `define`, such as
 * `mapRule`, turns the arguments into a rule: an object that says what to do with each item. The loop expects that rule
 * to have certain properties, and `shape` encodes which ones (compile/shape.ts).
 */
export function fits(define: Definition, args: readonly unknown[], shape: number): boolean {
  const sample = sampleRule(define, args);
  return sample !== undefined && shapeOf(sample) === shape;
}

/**
 * Whether the objects that `chain(…)` returns still have their original `next`, `return` and `Symbol.iterator`, and the
 * original of each method in `names`. For `chain(rows).map(fn).toArray()`, `names` is `['map', 'toArray']`.
 */
export const isChainUntouched = (names: readonly string[]): boolean =>
  areHelpersUntouched(chainPrototype) &&
  names.every((name) => (chainPrototype as typeof chainMethods)[name] === chainMethods[name]);

const nativeFrom = /* @__PURE__ */ (() => isEngineMethod(Array.from, 'from') && Array.from)();

export const isArrayFrom = (from: unknown): boolean => from === nativeFrom;

/** Whether array iteration is unmodified, so that spreading an array runs no user code. */
export const spreadsArrays = (): boolean => isPlainArray([], [][iteratorKey]);

/** Generated code uses this when it has already evaluated an argument, but its fallback expects `() => argument`. */
export const thunkOf = (value: unknown) => (): unknown => value;
