// Checks that the plugin's generated code makes at run time, before it runs a loop in place of a chain of helpers. If a
// check fails, the user's original calls run instead. No check runs any of the user's code.
import { sampleRule } from '../../compile/sample.js';
import { shapeOf } from '../../compile/shape.js';
import { isEngineMethod } from '../../compile/support/built-in.js';
import { areHelpersUntouched } from '../../compile/support/untouched.js';
import { chainMethods, chainPrototype } from '../../compose/chain.js';
import { iteratorKey } from '../../engine/intrinsics.js';
import { isPlainArray } from '../../engine/native-iteration.js';
import type { Definition } from '../../protocol/rule.js';

/**
 * Whether `args` are valid for a helper, and suit the loop that was generated for it. `define`, such as `mapRule`,
 * turns the arguments into a rule (protocol/rule.ts). `shape` encodes the properties that the loop expects that rule to
 * have (compile/shape.ts).
 */
export function fits(define: Definition, args: readonly unknown[], shape: number): boolean {
  const sample = sampleRule(define, args);
  return sample !== undefined && shapeOf(sample) === shape;
}

/** Checks that nobody has patched the iterator methods of `chain(…)` objects, or their methods in `names`. */
export const isChainUntouched = (names: readonly string[]): boolean =>
  areHelpersUntouched(chainPrototype) &&
  names.every((name) => (chainPrototype as typeof chainMethods)[name] === chainMethods[name]);

const nativeFrom = /* @__PURE__ */ (() => isEngineMethod(Array.from, 'from') && Array.from)();

export const isArrayFrom = (from: unknown): boolean => from === nativeFrom;

/** Whether array iteration is unmodified, so that spreading an array runs no user code. */
export const spreadsArrays = (): boolean => isPlainArray([], [][iteratorKey]);

/** Returns `() => value`. Generated code uses this to pass an evaluated argument where a thunk is expected. */
export const thunkOf = (value: unknown) => (): unknown => value;
