// Tells the certain mistakes in JavaScript's use of `iterfuse/ops` from odd calls that work.
import { hasOwn, hasSymbol, isFunction, isObject, iteratorKey } from '../engine/intrinsics.js';
import { closeOnError } from '../protocol/close.js';
import { createRecord } from '../protocol/record.js';
import { operationOf, type Operation } from './stage.js';

const hasLength = (value: unknown): boolean => isObject(value) && 'length' in value;

const mayBeNumeric = (value: unknown): boolean =>
  typeof value === 'string' || (hasLength(value) && (value as []).length < 2);

/** The helpers whose first argument can be a source, and the sources that it can be. */
const exceptions: Record<string, (value: unknown, args: readonly unknown[]) => boolean> = {
  includes: () => true,
  readInto: hasLength,
  toArray: hasLength,
  take: mayBeNumeric,
  drop: mayBeNumeric,
  join: (value, args) =>
    (typeof value === 'string' || hasLength(value)) && !(args.length > 1 && typeof args[1] === 'string'),
};

/** The helpers that the main entry calls with a source alone, and whether that may be a string. */
const takesStringAlone: Record<string, boolean> = {
  count: true,
  first: true,
  last: true,
  toArray: false,
  readInto: false,
};

/** Whether the first argument is a source, and of no use to the helper as an argument. */
function wasGivenSource({ name, args }: Operation): boolean {
  const value = args.length > 0 && args[0];
  const isSource =
    typeof value === 'string' ||
    (isObject(value) && !isFunction(value) && (hasSymbol(value, iteratorKey) || 'next' in value));
  return isSource && !(hasOwn(exceptions, name) && exceptions[name](value, args));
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
    args.length > 1 || (hasOwn(takesStringAlone, name) && (takesStringAlone[name] || isObject(args[0])));
  if (fitsMainEntry && wasGivenSource(operation))
    throw closeOnError(createRecord(name, Object(args[0])), misplacedSource(name));
}
