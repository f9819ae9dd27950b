import { apply, isFunction, isObject } from '../engine/intrinsics.js';
import type { Definition, Rule } from '../protocol/rule.js';

/**
 * Replaces a function or an object with a dummy, because checking the real argument could run the user's code too
 * early. An empty array passes every check that a helper makes of an object.
 */
const standIn = (value: unknown): unknown => (isFunction(value) ? () => {} : isObject(value) ? [] : value);

/**
 * Makes a helper's rule (the object that says what it does with each item) from dummy arguments, to learn which
 * properties the real rule will have. Returns undefined if the arguments are bad. The helper is then left out of the
 * generated loop, and throws the error when it runs.
 */
export function sampleRule(define: Definition, args: readonly unknown[]): Rule<never, unknown> | undefined {
  try {
    return apply(define, undefined, args.map(standIn));
  } catch {
    return undefined;
  }
}
