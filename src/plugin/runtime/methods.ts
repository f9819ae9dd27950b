// Tells the engine's iterator methods and ours from any other function of the same name.
import { isBuiltIn, isEngineMethod } from '../../compile/support/built-in.js';
import {
  apply,
  hasOwn,
  inherits,
  isFunction,
  isObject,
  type UnknownFunction,
} from '../../engine/intrinsics.js';
import { iteratorPrototype } from '../../engine/iterator-prototype.js';
import { ORIGIN_KEY, type Origin } from '../../protocol/installed.js';
import type { Helper } from '../../protocol/types.js';

/** Whose a method is. Each does all that the one before it does. */
export const enum Rank {
  Unknown,
  /** Its errors have the engine's words, so a loop stands in for it only where none can arise. */
  Native,
  Standard,
  /** `filterMap`, `slice`, or the `toArray` that takes arguments. */
  Extension,
}

/** The method of one name that was last found good. To find that out is slow, and to compare with it is not. */
export interface Known {
  readonly name: string;
  method: UnknownFunction | undefined;
  rank: Rank;
  /** The last that was not good. */
  refused: unknown;
  /** The prototype of a lazy method's helpers, and the methods that it should have. */
  helpers: Helper<unknown> | undefined;
  next: unknown;
  return: unknown;
}

export const createKnown = (name: string): Known => ({
  name,
  method: undefined,
  rank: Rank.Unknown,
  refused: undefined,
  helpers: undefined,
  next: undefined,
  return: undefined,
});

export const emptyIterator = { next: () => ({ done: true }) };

function originOf(method: UnknownFunction, name: string): Origin | undefined {
  const origin: Origin | undefined = hasOwn(method, ORIGIN_KEY) ? (method as any)[ORIGIN_KEY] : undefined;
  return origin && origin.methods[name] === method ? origin : undefined;
}

function rankOf(method: unknown, name: string): Rank {
  if (!isFunction(method)) return Rank.Unknown;
  const origin = originOf(method, name);
  if (origin) return hasOwn(origin.methods, 'filterMap') ? Rank.Extension : Rank.Standard;
  // Some engines print a bound function as they do its target, and arrays have methods of these names too.
  const isEngines =
    isEngineMethod(method, name) && method.name === name && method !== (Array.prototype as any)[name];
  return isEngines ? Rank.Native : Rank.Unknown;
}

function learn(known: Known, method: unknown): boolean {
  const rank = method === known.refused ? Rank.Unknown : rankOf(method, known.name);
  if (rank === Rank.Unknown) {
    known.refused = method;
    return false;
  }
  known.method = method as UnknownFunction;
  known.rank = rank;
  known.helpers = undefined;
  return true;
}

/** A lazy method takes a callback or a number. */
function sampleHelper(method: UnknownFunction): unknown {
  try {
    return apply(method, emptyIterator, [isObject]);
  } catch {
    return apply(method, emptyIterator, [1]);
  }
}

function learnHelpers(known: Known): Helper<unknown> {
  const helpers: Helper<unknown> = Object.getPrototypeOf(sampleHelper(known.method!));
  const origin = originOf(known.method!, known.name);
  known.next = origin ? origin.next : isEngineMethod(helpers.next, 'next') && helpers.next;
  known.return = origin ? origin.return : isEngineMethod(helpers.return, 'return') && helpers.return;
  return (known.helpers = helpers);
}

/** Whether `method` is the one that `known` names, and of at least that rank. */
export const isTrusted = (known: Known, method: unknown, least: Rank): boolean =>
  (method === known.method || learn(known, method)) && known.rank >= least;

/** The same for a lazy method, whose helpers must be untouched too. Gives where the next stage's method is found. */
export const helpersOf = (known: Known, method: unknown, least: Rank): object | false => {
  if (!isTrusted(known, method, least)) return false;
  const helpers = known.helpers || learnHelpers(known);
  return helpers.next === known.next && helpers.return === known.return && helpers;
};

/** The least rank of a method that a loop may stand in for on `receiver`. Unknown if that is no standard iterator. */
export const rankFor = (receiver: unknown): Rank =>
  typeof receiver !== 'object' || receiver === null
    ? Rank.Unknown
    : isBuiltIn(receiver)
      ? Rank.Native
      : inherits(receiver, iteratorPrototype)
        ? Rank.Standard
        : Rank.Unknown;
