// The checks that a fused chain makes before it runs its loop. None of them runs the user's code.
import { sampleRule } from '../../compile/sample.js';
import { shapeOf } from '../../compile/shape.js';
import { isEngineMethod } from '../../compile/support/built-in.js';
import { areHelpersUntouched } from '../../compile/support/untouched.js';
import { chainMethods, chainPrototype } from '../../compose/chain.js';
import { iteratorKey } from '../../engine/intrinsics.js';
import { isPlainArray } from '../../engine/native-iteration.js';
import type { Definition } from '../../protocol/rule.js';

/**
 * Whether the arguments are valid, and produce a rule of the shape (compile/shape.ts) that the loop was written for.
 */
export function fits(define: Definition, args: readonly unknown[], shape: number): boolean {
  const sample = sampleRule(define, args);
  return sample !== undefined && shapeOf(sample) === shape;
}

export const isChainUntouched = (names: readonly string[]): boolean =>
  areHelpersUntouched(chainPrototype) &&
  names.every((name) => (chainPrototype as typeof chainMethods)[name] === chainMethods[name]);

const nativeFrom = /* @__PURE__ */ (() => isEngineMethod(Array.from, 'from') && Array.from)();

export const isArrayFrom = (from: unknown): boolean => from === nativeFrom;

/** Whether array iteration is unmodified, so that spreading an array runs no user code. */
export const spreadsArrays = (): boolean => isPlainArray([], [][iteratorKey]);

/** Wraps an argument that has already been evaluated, for code that expects a function that evaluates it. */
export const thunkOf = (value: unknown) => (): unknown => value;
