import { hasSymbol, isObject, iteratorKey } from '../engine/intrinsics.js';
import { closeOnError } from '../protocol/close.js';
import { requireFunction, wrongSource } from '../protocol/errors.js';
import { chainFallback } from '../protocol/fallbacks.js';
import { createRecord } from '../protocol/record.js';
import { refuseUncalled } from './misuse.js';
import { operationOf, type AnyStage } from './stage.js';

/** Checks and returns the stages, which may be separate arguments or one array. An array is copied. */
export function readStages(name: string, args: readonly unknown[]): AnyStage[] {
  return requireStages(name, args.length === 1 && Array.isArray(args[0]) ? args[0].slice() : args);
}

export function requireStages(name: string, stages: readonly unknown[]): AnyStage[] {
  for (let i = 0; i < stages.length; i++) {
    requireFunction(name, `stage ${i + 1}`, stages[i]);
  }
  return stages as AnyStage[];
}

/**
 * Throws unless `value` is an iterable or an iterator. The tests use `in` instead of reading properties, so that a
 * getter on `value` runs only once, when a stage opens it. Arrays are tested separately: on Rhino with core-js loaded,
 * `Symbol.iterator in []` is false.
 */
export function requireSource(value: unknown, name: string, subject: string): void {
  const isIterable =
    typeof value === 'string' || (isObject(value) && (Array.isArray(value) || hasSymbol(value, iteratorKey)));
  if (!isIterable && !chainFallback(value, name, subject) && !isIterator(value)) {
    throw wrongSource(name, subject, 'an iterable or an iterator', value);
  }
}

function isIterator(value: unknown): value is object {
  return isObject(value) && 'next' in value;
}

/**
 * Passes `source` through the stages. A stage from `iterfuse/ops` validates its input and closes it on an error. A
 * user's own stage may not. So if the first stage is the user's, this function validates `source`. If a later stage is
 * the user's and throws, this function closes that stage's input.
 */
export function runStages(name: string, source: unknown, stages: readonly AnyStage[]): unknown {
  if (!operationOf(stages[0])) requireSource(source, name, 'source');
  let value = source;
  for (let i = 0; i < stages.length; i++) {
    const stage = stages[i];
    const input = value;
    try {
      value = stage(input as never);
      refuseUncalled(value, input);
      if (i < stages.length - 1) requireSource(value, name, `the result of stage ${i + 1}`);
    } catch (error) {
      const isLeftOpen = i > 0 && !operationOf(stage) && isIterator(input);
      throw isLeftOpen ? closeOnError(createRecord(name, input), error) : error;
    }
  }
  return value;
}
