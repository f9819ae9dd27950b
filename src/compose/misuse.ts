// Detects two mistakes that JavaScript users make with `iterfuse/ops`: passing a source, as in `map(items, fn)`, and
// forgetting to call a function, as in `pipe(items, toArray)`. A call that looks odd but works must not be rejected.
import { hasOwn, hasSymbol, isFunction, isObject, iteratorKey } from '../engine/intrinsics.js';
import { closeOnError } from '../protocol/close.js';
import { createRecord } from '../protocol/record.js';
import { operationOf, type Operation } from './stage.js';

const hasLength = (value: unknown): boolean => isObject(value) && 'length' in value;

const mayBeNumeric = (value: unknown): boolean =>
  typeof value === 'string' || (hasLength(value) && (value as []).length < 2);

/**
 * Some helpers have a valid first argument that looks like a source, such as the string in `join(', ')`. Each test
 * returns true if `value` may be such an argument.
 */
const takesSourceLikeArgument: Record<string, (value: unknown, args: readonly unknown[]) => boolean> = {
  includes: () => true,
  readInto: hasLength,
  toArray: hasLength,
  take: mayBeNumeric,
  drop: mayBeNumeric,
  join: (value, args) =>
    (typeof value === 'string' || hasLength(value)) && !(args.length > 1 && typeof args[1] === 'string'),
};

/**
 * The helpers that a user may call with only a source, by mistake, as in `count(items)`. The value says whether a lone
 * string argument, as in `count('abc')`, also counts as a source.
 */
const loneStringIsSource: Record<string, boolean> = {
  count: true,
  first: true,
  last: true,
  toArray: false,
  readInto: false,
};

/** Whether the first argument looks like a source and is not a value that this helper could accept there. */
function wasGivenSource({ name, args }: Operation): boolean {
  const value = args.length > 0 && args[0];
  const isSource =
    typeof value === 'string' ||
    (isObject(value) && !isFunction(value) && (hasSymbol(value, iteratorKey) || 'next' in value));
  return isSource && !(hasOwn(takesSourceLikeArgument, name) && takesSourceLikeArgument[name](value, args));
}

function misplacedSource(name: string): Error {
  return new TypeError(
    `${name}: this form, from iterfuse/ops, takes no source. Write pipe(source, ${name}(...)), or import ${name} from iterfuse`,
  );
}

/**
 * Throws if a function of `iterfuse/ops` was used as a stage without being called, as in `pipe(items, toArray)`. That
 * runs `toArray(items)`, so `result` is a new stage whose first argument is `source`.
 */
export function refuseUncalled(result: unknown, source: unknown): void {
  const made = isFunction(result) && operationOf(result);
  if (made && made.args[0] === source && wasGivenSource(made)) throw misplacedSource(made.name);
}

/** Throws, and closes the source, if a function of `iterfuse/ops` was called with a source, as in `map(items, fn)`. */
export function refuseSourceArgument(operation: Operation): void {
  const { name, args } = operation;
  // Would these arguments suit the function of the same name in `iterfuse`, which takes the source first? `map(items)`
  // would not, as it lacks `fn`. Such a call is left to the helper's own argument check, which describes the problem
  // better.
  const fitsMainEntry =
    args.length > 1 || (hasOwn(loneStringIsSource, name) && (loneStringIsSource[name] || isObject(args[0])));
  if (fitsMainEntry && wasGivenSource(operation))
    throw closeOnError(createRecord(name, Object(args[0])), misplacedSource(name));
}
