// The plugin's generated loop may replace calls such as `iterator.map(fn).toArray()` only if each method is the
// engine's or our polyfill's. This file checks that at run time, and calls such a method "trusted". A "lazy" method,
// such as `map`, is one that returns another iterator.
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

/** Who implemented an iterator method. A check that accepts a rank also accepts all higher ranks. */
export const enum Rank {
  Unknown,
  /** The engine's method. A loop cannot copy its error messages, so it replaces only calls that cannot cause them. */
  Native,
  /** Our polyfill's version of a standard method. */
  Standard,
  /** A method of our polyfill, installed along with the extensions: `filterMap`, `slice` and `toArray(…args)`. */
  Extension,
}

/** Caches the last trusted method called `name`, because finding a method's rank is slow and `===` is fast. */
export interface MethodCache {
  readonly name: string;
  method: UnknownFunction | undefined;
  rank: Rank;
  /** The last method that was not trusted. */
  refused: unknown;
  /**
   * For a lazy method, the prototype of the iterators that it returns. The two fields below hold that prototype's
   * original `next` and `return`, so that a patch can be detected.
   */
  helpers: Helper<unknown> | undefined;
  next: unknown;
  return: unknown;
}

export const createMethodCache = (name: string): MethodCache => ({
  name,
  method: undefined,
  rank: Rank.Unknown,
  refused: undefined,
  helpers: undefined,
  next: undefined,
  return: undefined,
});

export const emptyIterator = { next: () => ({ done: true }) };

/** If our polyfill installed `method`, returns the polyfill's record of the functions that it installed. */
function originOf(method: UnknownFunction, name: string): Origin | undefined {
  const origin: Origin | undefined = hasOwn(method, ORIGIN_KEY) ? (method as any)[ORIGIN_KEY] : undefined;
  return origin && origin.methods[name] === method ? origin : undefined;
}

function rankOf(method: unknown, name: string): Rank {
  if (!isFunction(method)) return Rank.Unknown;
  const origin = originOf(method, name);
  if (origin) return hasOwn(origin.methods, 'filterMap') ? Rank.Extension : Rank.Standard;
  // `isEngineMethod` relies on `toString`, which on some engines cannot tell a bound function from its target. So check
  // `method.name` too. Also reject the methods of `Array.prototype`, which are native and have the same names, such as
  // `map`.
  const isNativeMethod =
    isEngineMethod(method, name) && method.name === name && method !== (Array.prototype as any)[name];
  return isNativeMethod ? Rank.Native : Rank.Unknown;
}

/** Finds the rank of `method`, and stores it in `cache`. Returns whether the method is trusted. */
function learn(cache: MethodCache, method: unknown): boolean {
  const rank = method === cache.refused ? Rank.Unknown : rankOf(method, cache.name);
  if (rank === Rank.Unknown) {
    cache.refused = method;
    return false;
  }
  cache.method = method as UnknownFunction;
  cache.rank = rank;
  cache.helpers = undefined;
  return true;
}

/** Calls a lazy method to get a sample iterator. Some methods take a callback and others a number, so try both. */
function sampleHelper(method: UnknownFunction): unknown {
  try {
    return apply(method, emptyIterator, [isObject]);
  } catch {
    return apply(method, emptyIterator, [1]);
  }
}

function learnHelpers(cache: MethodCache): Helper<unknown> {
  const helpers: Helper<unknown> = Object.getPrototypeOf(sampleHelper(cache.method!));
  const origin = originOf(cache.method!, cache.name);
  cache.next = origin ? origin.next : isEngineMethod(helpers.next, 'next') && helpers.next;
  cache.return = origin ? origin.return : isEngineMethod(helpers.return, 'return') && helpers.return;
  return (cache.helpers = helpers);
}

/** Whether `method` is the engine's or our polyfill's version of `cache.name`, and its rank is `least` or higher. */
export const isTrusted = (cache: MethodCache, method: unknown, least: Rank): boolean =>
  (method === cache.method || learn(cache, method)) && cache.rank >= least;

/**
 * Like `isTrusted`, for a lazy method. Also checks that `next` and `return` are unpatched on the iterators that the
 * method returns. Returns false if a check fails. Otherwise returns the prototype of those iterators, on which the
 * caller looks up the chain's next method.
 */
export const helpersOf = (cache: MethodCache, method: unknown, least: Rank): object | false => {
  if (!isTrusted(cache, method, least)) return false;
  const helpers = cache.helpers || learnHelpers(cache);
  return helpers.next === cache.next && helpers.return === cache.return && helpers;
};

/**
 * Decides whether a loop may read `receiver`, the iterator that a chain's first method is called on.
 * If `receiver` does not inherit from `Iterator.prototype`, the result is `Rank.Unknown`. That is not a minimum rank:
 * it means "do not run the loop". Its value is 0, which the generated code treats as a failed check.
 * Any other result is the lowest rank that the first method must have:
 * - `Rank.Native` for an unpatched built-in iterator.
 * - `Rank.Standard` for any other iterator. Such an iterator might break the protocol, and the engine's method would
 *   then throw a message that the loop cannot copy.
 */
export const rankFor = (receiver: unknown): Rank =>
  typeof receiver !== 'object' || receiver === null
    ? Rank.Unknown
    : isBuiltIn(receiver)
      ? Rank.Native
      : inherits(receiver, iteratorPrototype)
        ? Rank.Standard
        : Rank.Unknown;
