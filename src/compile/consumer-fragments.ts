import { countByCollector } from '../consumers/count-by.js';
import { countCollector } from '../consumers/count.js';
import { firstCollector } from '../consumers/first.js';
import { groupByCollector } from '../consumers/group-by.js';
import { sameValueZero } from '../consumers/includes.js';
import { itemToText } from '../consumers/join.js';
import { lastCollector } from '../consumers/last.js';
import { maxByCollector } from '../consumers/max-by.js';
import { minByCollector } from '../consumers/min-by.js';
import { nothingToReduce } from '../consumers/reduce.js';
import { apply, isFunction } from '../engine/intrinsics.js';
import { ifNative } from '../engine/native-iteration.js';
import { bindCallback, isCount, readCapacity } from '../protocol/arguments.js';
import type { CollectorMaker } from '../protocol/collector.js';
import { invoke, withCallback, type Fragment, type Fuser, type Scope } from './fragment.js';

const nativePush = ifNative([].push);

/** Stops at the first item that meets `condition`. The result is `found`, or else `otherwise`. */
function stopAt(scope: Scope, condition: string, found: string, otherwise: string): Fragment {
  const isFound = scope.variable('false');
  return {
    body: `${isFound} = ${condition};`,
    stopWhen: isFound,
    result: `${isFound} ? ${found} : ${otherwise}`,
  };
}

type Writer = Record<'check' | 'body' | 'isFull' | 'target' | 'count', string>;

function writeInto(scope: Scope, name: string, out: unknown, item: string): Writer {
  const target = scope.constant(out);
  const count = scope.variable('0');
  const capacity = scope.variable('0');
  const check = `${capacity} = ${scope.checked(() => readCapacity(name, out))};`;
  return {
    check,
    body: `${target}[${count}++] = ${item};`,
    isFull: `${count} >= ${capacity}`,
    target,
    count,
  };
}

function fuseToArray(scope: Scope, out: unknown, mapFn: unknown, thisArg: unknown): Fragment | undefined {
  if (isFunction(out)) return fuseToArray(scope, undefined, out, mapFn);
  if (mapFn !== undefined && !isFunction(mapFn)) return undefined;
  const item = isFunction(mapFn) ? invoke(scope, bindCallback(mapFn, thisArg)) : 'value';
  if (out === undefined) {
    const items = scope.variable('[]');
    // `push` is faster, but may have been replaced.
    const canPush = `${items}.push === ${scope.constant(nativePush)}`;
    const body = `value = ${item}; if (${canPush}) ${items}.push(value); else ${items}[${items}.length] = value;`;
    return { body, result: items };
  }
  const { check, body, isFull, target } = writeInto(scope, 'toArray', out, item);
  return { check, body, closeWhen: isFull, result: target };
}

function throwNothingToReduce(): never {
  throw nothingToReduce();
}

/** For a consumer whose collector's `fn`, if it `takesCallback`, is the user's own. */
function collecting(makeCollector: CollectorMaker<any, unknown, never>, takesCallback: boolean): Fuser {
  return (scope, args) => {
    if (takesCallback && !isFunction(args[0])) return undefined;
    const collector = scope.variable('undefined');
    return {
      check: `${collector} = ${scope.checked(() => apply(makeCollector, undefined, args))};`,
      body: `value = ${collector}.add(value, ${takesCallback ? invoke(scope, args[0]) : 'undefined'});`,
      stopWhen: 'value',
      result: `${collector}.result()`,
    };
  };
}

export const consumerFusers: Readonly<Record<string, Fuser | undefined>> = {
  count: collecting(countCollector, false),
  first: collecting(firstCollector, false),
  last: collecting(lastCollector, false),
  minBy: collecting(minByCollector, true),
  maxBy: collecting(maxByCollector, true),
  groupBy: collecting(groupByCollector, true),
  countBy: collecting(countByCollector, true),
  forEach: withCallback((invocation) => ({ body: `${invocation};`, result: 'undefined' })),
  some: withCallback((invocation, scope) => stopAt(scope, invocation, 'true', 'false')),
  every: withCallback((invocation, scope) => stopAt(scope, '!' + invocation, 'false', 'true')),
  find: withCallback((invocation, scope) => stopAt(scope, invocation, 'value', 'undefined')),
  includes(scope, args) {
    const { 0: wanted, 1: skip = 0 } = args;
    if (!isCount(skip)) return undefined;
    const isMatch = `${scope.constant(sameValueZero)}(value, ${scope.constant(wanted)})`;
    return stopAt(
      scope,
      `${scope.variable('0')}++ >= ${scope.constant(skip)} && ${isMatch}`,
      'true',
      'false',
    );
  },
  join(scope, args) {
    const { 0: separator = ',' } = args;
    if (typeof separator !== 'string') return undefined;
    const text = scope.variable("''");
    const glue = scope.variable("''");
    return {
      body: `${text} += ${glue} + ${scope.constant(itemToText)}(value); ${glue} = ${scope.constant(separator)};`,
      result: text,
    };
  },
  reduce(scope, args) {
    if (!isFunction(args[0])) return undefined;
    const total = scope.variable(scope.constant(args[1]));
    const index = scope.variable('0');
    const fold = `${scope.constant(args[0])}(${total}, value, ${index})`;
    if (args.length > 1) return { body: `${total} = ${fold}; ${index}++;`, result: total };
    return {
      body: `${total} = ${index} > 0 ? ${fold} : value; ${index}++;`,
      result: `${index} > 0 ? ${total} : ${scope.constant(throwNothingToReduce)}()`,
    };
  },
  readInto(scope, args) {
    const { check, body, isFull, count } = writeInto(scope, 'readInto', args[0], 'value');
    return { check, body, leaveWhen: isFull, result: count };
  },
  toArray: (scope, args) => fuseToArray(scope, args[0], args[1], args[2]),
};
