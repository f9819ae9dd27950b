// Guesses at build time what kind of arguments a helper call will get at run time.
// Each helper has a definition, such as `takeRule` for `take`. That function turns the helper's arguments into a rule:
// an object that says what to do with each item (protocol/rule.ts). A generated loop works for only one "shape" of
// rule, meaning which properties the rule has and what it yields. To learn the shape, this file calls the definition
// with different dummy arguments until a call succeeds. The generated code checks the guess at run time.
import { sampleRule } from '../../compile/sample.js';
import { shapeOf } from '../../compile/shape.js';
import { apply } from '../../engine/intrinsics.js';
import { completeRule, type Definition, type Rule } from '../../protocol/rule.js';
import { findBinding, isGlobal } from '../find/bindings.js';
import { child, unwrap } from '../find/syntax.js';
import type { Helper, Path } from '../find/types.js';
import { countSeenArguments } from './callbacks.js';

/** The dummy `value` chosen for one argument, and what is known about that argument. */
export interface Guess {
  /** Whether the argument is a literal or an inline function, so that it needs no check at run time. */
  readonly isCertain: boolean;
  readonly value: unknown;
  /** Whether the argument must be a function for the rule to have the guessed shape. */
  readonly isCallback: boolean;
  /** Whether the helper expects a number here, and so would convert an object to a number. */
  readonly isCoerced: boolean;
}

/** The rule that the dummy arguments produce, and what the loop may assume about the real rule. */
export interface Sample {
  readonly rule: Rule<never, unknown>;
  readonly guesses: readonly Guess[];
  /**
   * Whether the run-time rule is sure to have the same shape and the same `end` as `rule`, provided that the callbacks
   * turn out to be functions. A rule's `end` is the index at which reading stops: 5 for `take(5)`.
   */
  readonly isFixed: boolean;
  /**
   * The argument that the rule uses unchanged as its callback, and that the loop can therefore call directly.
   * `position` is its place in the argument list, and `seesIndex` says whether it can read the item's index.
   * Undefined if the rule has no callback, wraps the user's function, or may pick another argument at run time.
   */
  readonly direct: { readonly position: number; readonly seesIndex: boolean } | undefined;
}

/** Limits the search, which tries every combination of dummy values. No helper takes this many arguments. */
const MAX_ARGUMENTS = 6;

/** A large dummy number, which keeps the range in `slice(start, end)` from being empty. */
const FAR = 2 ** 31;

const aFunction = (): void => {};
const anObject: unknown[] = [];

const replaceAt = (values: readonly unknown[], index: number, other: unknown): unknown[] =>
  values.map((value, i) => (i === index ? other : value));

/**
 * Returns `[value]` for a literal or an inline function, and otherwise undefined. The value is wrapped in an array
 * because it may itself be `undefined`.
 */
function readCertain(path: Path): unknown[] | undefined {
  if (path.isFunction()) return [aFunction];
  if (path.isNumericLiteral() || path.isStringLiteral() || path.isBooleanLiteral()) return [path.node.value];
  if (path.isNullLiteral()) return [null];
  if (isGlobal(path, 'undefined')) return [undefined];
  const negated = path.isUnaryExpression({ operator: '-' }) && child(path, 'argument');
  return negated && negated.isNumericLiteral() ? [-negated.node.value] : undefined;
}

/**
 * Guesses whether the identifier `path` holds a function. This matters for `toArray(source, x)`, where `x` may be a
 * callback or an output buffer. An import counts as a function, since callbacks are imported more often than buffers.
 */
function looksLikeFunction(path: Path): boolean {
  const binding = findBinding(path);
  if (!binding)
    return (
      path.isIdentifier() && typeof (globalThis as Record<string, unknown>)[path.node.name] === 'function'
    );
  const declared: Path = binding.path;
  const value =
    declared.isVariableDeclarator() && declared.node.init ? unwrap(child(declared, 'init')) : declared;
  return binding.kind === 'module' || value.isFunction();
}

/**
 * Returns the dummy values to try for the argument at `index`, likeliest first. The first argument gets a smaller
 * number than later ones, as in `slice(start, end)`.
 */
function candidatesFor(path: Path, index: number): unknown[] {
  const isNegative = path.isUnaryExpression({ operator: '-' });
  const aNumber = index === 0 ? (isNegative ? -FAR : 1) : isNegative ? -1 : FAR;
  return looksLikeFunction(path)
    ? [aFunction, aNumber, anObject, undefined]
    : [aNumber, anObject, aFunction, undefined];
}

/**
 * Returns the first argument list that `define` accepts. `chosen` holds the arguments that are picked so far. `open`
 * holds, for each remaining argument, the values to try.
 */
function findAcceptedArguments(
  define: Definition,
  chosen: unknown[],
  open: readonly unknown[][],
): unknown[] | undefined {
  if (open.length === 0) return sampleRule(define, chosen) && chosen;
  for (const value of open[0]) {
    const good = findAcceptedArguments(define, [...chosen, value], open.slice(1));
    if (good) return good;
  }
  return undefined;
}

/**
 * Returns the index of the argument that the rule uses unchanged as its callback, or -1 if there is none. Returns
 * undefined if `define` rejects the arguments.
 */
function findCallback(define: Definition, values: readonly unknown[]): number | undefined {
  if (!sampleRule(define, values)) return undefined;
  // Give each function argument its own identity, so that `indexOf` can find which one the rule kept.
  const args = values.map((value) => (value === aFunction ? (): void => {} : value));
  const { fn, reducer } = completeRule(apply(define, undefined, args));
  return fn || reducer ? args.indexOf(fn || reducer) : -1;
}

function findDirect(
  define: Definition,
  guesses: readonly Guess[],
  paths: readonly Path[],
  isReducer: boolean,
): Sample['direct'] {
  const values = guesses.map(({ value }) => value);
  const position = findCallback(define, values)!;
  // The callback's position may depend on a run-time value. In `toArray(source, a, b)`, the callback is `a` if `a` is a
  // function, and otherwise `b`. The generated code checks only the rule's shape, which does not show which argument
  // became the callback. So the loop must call neither argument directly.
  const mayMove = ({ isCertain, isCallback }: Guess, index: number): boolean =>
    !isCertain &&
    !isCallback &&
    [aFunction, anObject, 1, undefined].some(
      (other) => (findCallback(define, replaceAt(values, index, other)) ?? position) !== position,
    );
  if (position < 0 || guesses.some(mayMove)) return undefined;
  return { position, seesIndex: countSeenArguments(paths[position]) > (isReducer ? 2 : 1) };
}

/** Guesses the rule for a call of `helper`. Returns undefined if the helper rejects every dummy value for `args`. */
export function guessSample(helper: Pick<Helper, 'define'>, args: readonly Path[]): Sample | undefined {
  const paths = args.map(unwrap);
  const certain = paths.map(readCertain);
  const candidates = paths.map((path, i) => certain[i] ?? candidatesFor(path, i));
  const values = args.length <= MAX_ARGUMENTS && findAcceptedArguments(helper.define, [], candidates);
  if (!values) return undefined;
  const rule = sampleRule(helper.define, values)!;

  const wouldChange = (index: number, other: unknown): boolean => {
    const changed = sampleRule(helper.define, replaceAt(values, index, other));
    return !changed || shapeOf(changed) !== shapeOf(rule);
  };
  const guesses = values.map((value, i) => ({
    isCertain: !!certain[i],
    value,
    isCallback: value === aFunction && wouldChange(i, anObject),
    isCoerced: typeof value === 'number' && wouldChange(i, aFunction),
  }));
  return {
    rule,
    guesses,
    isFixed: guesses.every(({ isCertain, isCallback }) => isCertain || isCallback),
    direct: findDirect(helper.define, guesses, paths, !!completeRule(rule).reducer),
  };
}
