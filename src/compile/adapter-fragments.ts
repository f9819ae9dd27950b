import { mapNumericRule } from '../adapters/map-numeric.js';
import { scanRule } from '../adapters/scan.js';
import { uniqueByRule } from '../adapters/unique-by.js';
import { apply, isFunction } from '../engine/intrinsics.js';
import { bindCallback, isCount } from '../protocol/arguments.js';
import { SKIP, type RuleMaker } from '../protocol/rule.js';
import { invoke, withCallback, type Fragment, type Fuser, type Scope } from './fragment.js';

/** The items from `begin` up to `end`: what `take`, `drop` and `slice` have in common. */
function range(scope: Scope, begin: unknown, end: unknown): Fragment | undefined {
  if (!isCount(begin) || !isCount(end)) return undefined;
  const position = scope.variable('0');
  const first = scope.constant(begin);
  return {
    closeWhen: `${position} >= ${scope.constant(end)}`,
    skipWhen: `${position} < ${first}`,
    body: `if (${position}++ < ${first}) continue;`,
  };
}

/** For a helper with a callback, whose rule has only `fn` and a `decide` that never ends it. */
function followingRule(makeRule: RuleMaker<any, unknown, never>): Fuser {
  return (scope, args) => {
    if (!isFunction(args[0])) return undefined;
    const rule = scope.variable('undefined');
    const fn = scope.variable('undefined');
    return {
      check: `${rule} = ${scope.checked(() => apply(makeRule, undefined, args))}; ${fn} = ${rule}.fn;`,
      body: `value = ${rule}.decide(value, ${fn}(value, ${scope.variable('0')}++)); if (value === ${scope.constant(SKIP)}) continue;`,
    };
  };
}

export const adapterFusers: Readonly<Record<string, Fuser | undefined>> = {
  map: withCallback((invocation) => ({ body: `value = ${invocation};` })),
  filter: withCallback((invocation) => ({ body: `if (!${invocation}) continue;` })),
  tap: withCallback((invocation) => ({ body: `${invocation};` })),
  flatMap: withCallback((invocation) => ({ body: `value = ${invocation};`, flattens: true })),
  takeWhile: withCallback((invocation) => ({ body: '', stopWhen: '!' + invocation })),
  dropWhile: withCallback((invocation, scope) => {
    const dropping = scope.variable('true');
    return { body: `if (${dropping} && ${invocation}) continue; ${dropping} = false;` };
  }),
  filterMap(scope, args) {
    const fn = args[0];
    if (!isFunction(fn)) return undefined;
    return {
      body: `value = ${invoke(scope, bindCallback(fn, args[1]))}; if (value === undefined) continue;`,
    };
  },
  mapNumeric: followingRule(mapNumericRule),
  scan: followingRule(scanRule),
  uniqueBy: followingRule(uniqueByRule),
  take: (scope, args) => range(scope, 0, args[0]),
  drop: (scope, args) => range(scope, args[0], Infinity),
  slice(scope, args) {
    const { 0: begin = 0, 1: end = Infinity } = args;
    if (!isCount(begin) || !isCount(end)) return undefined;
    return end > begin ? range(scope, begin, end) : range(scope, 0, 0);
  },
};
