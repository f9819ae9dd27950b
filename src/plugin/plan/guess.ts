// A loop is written for one shape of rule, but a rule is made from arguments that are known only at run time. So this
// file tries stand-in arguments on the helper's own definition, and takes the first that the helper accepts.
import { sampleRule } from '../../compile/sample.js';
import { shapeOf } from '../../compile/shape.js';
import { apply } from '../../engine/intrinsics.js';
import { completeRule, type Definition, type Rule } from '../../protocol/rule.js';
import { findBinding, isGlobal } from '../find/bindings.js';
import { child, unwrap } from '../find/syntax.js';
import type { Helper, Path } from '../find/types.js';
import { countSeenArguments } from './callbacks.js';

/** The stand-in for one argument. */
export interface Guess {
  /** The argument is a literal or a function that is written in place, so the loop need not check it. */
  readonly isCertain: boolean;
  readonly value: unknown;
  /** The rule has the guessed shape only if the argument is a function. */
  readonly isCallback: boolean;
  /** The helper needs a number here, and would convert an object to a number. */
  readonly isCoerced: boolean;
}

/** The rule that the guesses give. */
export interface Sample {
  readonly rule: Rule<never, unknown>;
  readonly guesses: readonly Guess[];
  /** The real rule always has this shape and this `end`, provided that the callbacks are functions. */
  readonly isFixed: boolean;
  /** The argument that becomes the rule's callback. This is undefined if the rule wraps that argument, or has no callback. */
  readonly direct: { readonly position: number; readonly seesIndex: boolean } | undefined;
}

/** The search tries every combination of guesses. No helper takes this many arguments. */
const MAX_ARGUMENTS = 6;

/** A stand-in for a bound that is far from the other bound. */
const FAR = 2 ** 31;

const aFunction = (): void => {};
const anObject: unknown[] = [];

const replaceAt = (values: readonly unknown[], index: number, other: unknown): unknown[] =>
  values.map((value, i) => (i === index ? other : value));

/** The value of a literal argument. It comes in a list, because the value itself may be `undefined`. */
function readCertain(path: Path): unknown[] | undefined {
  if (path.isFunction()) return [aFunction];
  if (path.isNumericLiteral() || path.isStringLiteral() || path.isBooleanLiteral()) return [path.node.value];
  if (path.isNullLiteral()) return [null];
  if (isGlobal(path, 'undefined')) return [undefined];
  const negated = path.isUnaryExpression({ operator: '-' }) && child(path, 'argument');
  return negated && negated.isNumericLiteral() ? [-negated.node.value] : undefined;
}

/** A function's name or an import is more often a callback than a buffer. */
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

/** The values to try for an argument, with the likeliest first. Numbers rise from one argument to the next, as bounds do. */
function candidatesFor(path: Path, index: number): unknown[] {
  const isNegative = path.isUnaryExpression({ operator: '-' });
  const aNumber = index === 0 ? (isNegative ? -FAR : 1) : isNegative ? -1 : FAR;
  return looksLikeFunction(path)
    ? [aFunction, aNumber, anObject, undefined]
    : [aNumber, anObject, aFunction, undefined];
}

function findGood(define: Definition, chosen: unknown[], open: readonly unknown[][]): unknown[] | undefined {
  if (open.length === 0) return sampleRule(define, chosen) && chosen;
  for (const value of open[0]) {
    const good = findGood(define, [...chosen, value], open.slice(1));
    if (good) return good;
  }
  return undefined;
}

/** The position of the argument that is the rule's own callback, or -1. It is undefined if the arguments are bad. */
function findCallback(define: Definition, values: readonly unknown[]): number | undefined {
  if (!sampleRule(define, values)) return undefined;
  // Unlike the guesses, these functions can be told apart.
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
  // In `toArray(source, a, b)`, the callback is `a` if that turns out to be a function, and the shape is the same.
  const mayMove = ({ isCertain, isCallback }: Guess, index: number): boolean =>
    !isCertain &&
    !isCallback &&
    [aFunction, anObject, 1, undefined].some(
      (other) => (findCallback(define, replaceAt(values, index, other)) ?? position) !== position,
    );
  if (position < 0 || guesses.some(mayMove)) return undefined;
  return { position, seesIndex: countSeenArguments(paths[position]) > (isReducer ? 2 : 1) };
}

/** Returns undefined if the helper would refuse these arguments, whatever their values. */
export function guessSample(helper: Pick<Helper, 'define'>, args: readonly Path[]): Sample | undefined {
  const paths = args.map(unwrap);
  const certain = paths.map(readCertain);
  const candidates = paths.map((path, i) => certain[i] ?? candidatesFor(path, i));
  const values = args.length <= MAX_ARGUMENTS && findGood(helper.define, [], candidates);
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
