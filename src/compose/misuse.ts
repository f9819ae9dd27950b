// Tells the certain mistakes in JavaScript's use of `iterfuse/ops` from odd calls that work.
import { isFunction, isObject, iteratorKey } from '../engine/intrinsics.js';
import { closeOnError } from '../protocol/close.js';
import { createRecord } from '../protocol/record.js';
import { operationOf, type Operation } from './stage.js';

const hasLength = (value: unknown): boolean => isObject(value) && 'length' in value;

const mayBeNumeric = (value: unknown): boolean =>
  typeof value === 'string' || (hasLength(value) && (value as []).length < 2);

/** Whether the helper has a use for this source as its first argument. */
function takesAsArgument(name: string, args: readonly unknown[]): boolean {
  const value = args[0];
  if (name === 'readInto' || name === 'toArray') return hasLength(value);
  if (name === 'take' || name === 'drop') return mayBeNumeric(value);
  const hasSeparator = args.length > 1 && typeof args[1] === 'string';
  if (name === 'join') return (typeof value === 'string' || hasLength(value)) && !hasSeparator;
  return name === 'includes';
}

/** Whether the first argument is a source, and of no use to the helper as an argument. */
function wasGivenSource({ name, args }: Operation): boolean {
  const value = args.length > 0 && args[0];
  const isSource =
    typeof value === 'string' ||
    (isObject(value) && !isFunction(value) && (iteratorKey in value || 'next' in value));
  return isSource && !takesAsArgument(name, args);
}

function misplacedSource(name: string): Error {
  return new TypeError(
    `${name}: this form, from iterfuse/ops, takes no source. Write pipe(source, ${name}(...)), or import ${name} from iterfuse`,
  );
}

/** Throws if `result` shows that the stage given `source` was a function of `iterfuse/ops` that nobody called. */
export function refuseUncalled(result: unknown, source: unknown): void {
  const made = isFunction(result) && operationOf(result);
  if (made && made.args[0] === source && wasGivenSource(made)) throw misplacedSource(made.name);
}

/** Throws, and closes the source, if a function of `iterfuse/ops` was called as one of the main entry is. */
export function refuseSourceArgument(operation: Operation): void {
  const { name, args } = operation;
  // A lone bad argument is otherwise the helper's to describe.
  const fitsMainEntry =
    args.length > 1 ||
    ['count', 'first', 'last'].indexOf(name) >= 0 ||
    ((name === 'toArray' || name === 'readInto') && isObject(args[0]));
  if (fitsMainEntry && wasGivenSource(operation))
    throw closeOnError(createRecord(name, Object(args[0])), misplacedSource(name));
}
