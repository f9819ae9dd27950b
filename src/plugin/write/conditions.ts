// Generates the checks that run before a loop. Each function returns JavaScript conditions, as source text. If all hold
// at run time, the loop behaves just like the user's chain of helper calls. Otherwise the original calls run. A `Site`
// (site.ts) is the expression being replaced, and supplies the names that the conditions use.
import { shapeOf } from '../../compile/shape.js';
import { completeRule } from '../../protocol/rule.js';
import type { PlannedStep } from '../plan/chain.js';
import { Rank } from '../runtime/methods.js';
import { writeOperations } from './plain.js';
import type { Site } from './site.js';

/** Checks that each function that the chain calls is our export, and not a mock or from another copy of iterfuse. */
export function writeCalleeChecks(site: Site): string[] {
  const { head, steps, form, range } = site.plan;
  const conditions = [head, range].flatMap((each) =>
    each ? `${site.callee(each)} === ${site.helper(each.name, '')}` : [],
  );
  for (const { callee } of steps)
    if (callee)
      conditions.push(
        `${site.callee(callee)} === ${site.helper(callee.name, form === 'functions' ? '' : 'Stage')}`,
      );
  return Array.from(new Set(conditions));
}

/**
 * Checks that no method of the helper objects (the iterators that `map` and the like return) has been patched. The loop
 * never creates those objects, so it would bypass the patch.
 */
export function writeUnpatchedHelperChecks(site: Site): string[] {
  const { form, steps, collected, range } = site.plan;
  const skipsHelper = range || (form !== 'chain' && form !== 'methods' && (steps.length > 1 || collected));
  const conditions = skipsHelper ? [`${site.support('areHelpersUntouched')}()`] : [];
  const names = JSON.stringify(steps.map(({ helper }) => helper.name));
  return form === 'chain' ? [...conditions, `${site.support('isChainUntouched')}(${names})`] : conditions;
}

/** Returns the lowest `Rank` (runtime/methods.ts) that this step's method needs for a loop to replace it. */
function leastRankOf({ helper, args, sample }: PlannedStep): Rank {
  if (helper.isExtension && (!helper.isStandard || args.length > 0)) return Rank.Extension;
  // A consumer whose rule has `decide` (protocol/rule.ts) may throw for an item. The loop would throw our message
  // instead of the engine's, so it may replace only our polyfill's method.
  return !helper.isLazy && completeRule(sample.rule).decide ? Rank.Standard : Rank.Native;
}

/**
 * Checks that the chain starts from a standard iterator, and that each method is our polyfill's or the engine's. `rank`
 * names a variable, in which the conditions store the result of `rankFor` (runtime/methods.ts). `array` names the
 * variable that holds `rows` when `rows.values()` is read by index, or is empty.
 */
export function writeMethodChecks(site: Site, rank: string, array: string): string[] {
  const { steps, collected, range } = site.plan;
  const helpers = steps[0].helper.isLazy ? site.variable('helpers') : '';
  const conditions = steps.map((step, i) => {
    const { name, isLazy } = step.helper;
    const least = leastRankOf(step);
    const args = `${site.helper(name, 'Method')}, ${i === 0 ? site.source : helpers}.${name}, ${i === 0 && least === Rank.Native ? rank : least}`;
    return isLazy
      ? `(${helpers} = ${site.support('helpersOf')}(${args}))`
      : `${site.support('isTrusted')}(${args})`;
  });
  if (collected) conditions.push(`${site.support('iteratesItself')}(${helpers})`);
  // A range, like a built-in iterator, never breaks the iterator protocol. So it causes no error whose message could
  // reveal that the engine's method was replaced.
  const found = range
    ? Rank.Native
    : `${array && `${array} ? ${Rank.Native} : `}${site.support('rankFor')}(${site.source})`;
  return [`(${rank} = ${found})`, ...conditions];
}

/** Checks that one call's arguments are valid, and are of the kinds that were guessed at build time. */
function writeArgumentChecks(site: Site, { helper, sample }: PlannedStep, position: number): string[] {
  const { form } = site.plan;
  const names = site.args[position];
  const conditions: string[] = [];
  sample.guesses.forEach(({ isCertain, isCallback, isCoerced }, i) => {
    if (isCallback && !isCertain) conditions.push(`typeof ${names[i]} === 'function'`);
    // Reject an object where a number is expected. Checking it would call its `valueOf` an extra time, and if the
    // number is invalid, the error must come from the engine's method.
    if (isCoerced && !isCertain && form === 'methods')
      conditions.push(`!${site.support('isObject')}(${names[i]})`);
  });
  // Functions of iterfuse/ops throw a special error if they are given a source by mistake, as in `take(rows, 5)`. So
  // unless the first argument is a number, the condition makes the real call, to let it throw.
  if (form === 'pipe' && names.length > 0 && !sample.guesses[0].isCallback)
    conditions.push(`(typeof ${names[0]} === 'number' || ${writeOperations(site)[position]})`);
  if (!sample.isFixed)
    conditions.push(
      `${site.support('fits')}(${site.helper(helper.name, 'Rule')}, [${names.join(', ')}], ${shapeOf(sample.rule)})`,
    );
  return conditions;
}

/**
 * For each way to collect a chain's items, the function in runtime/ that checks that the built-in is unpatched, and the
 * argument to pass to it. `[...chain]` and `for…of` need no check.
 */
const COLLECTOR_CHECKS = {
  array: undefined,
  'for-of': undefined,
  elements: ['spreadsArrays', ''],
  'Array.from': ['isArrayFrom', 'Array.from'],
  'new Set': ['isSet', 'Set'],
  'new Map': ['isMap', 'Map'],
  'Object.fromEntries': ['isFromEntries', 'Object.fromEntries'],
} as const;

/** Checks the arguments of every call, and that a built-in that collects the items, such as `Set`, is unpatched. */
export function writeArgumentAndCollectorChecks(site: Site): string[] {
  const { steps, collected } = site.plan;
  const conditions = steps.flatMap((step, i) => writeArgumentChecks(site, step, i));
  const fillsBuffer = steps.some(({ sample }) => completeRule(sample.rule).into && !sample.isFixed);
  // Check for strict mode. A failed write to the user's buffer must throw, but some bundlers drop 'use strict'.
  if (fillsBuffer) conditions.push('(function () { return !this; })()');
  const check = collected && COLLECTOR_CHECKS[collected.collector];
  return check ? [...conditions, `${site.support(check[0])}(${check[1]})`] : conditions;
}
