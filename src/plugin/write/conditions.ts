// Generates the checks that run before a loop. Each function returns JavaScript conditions, as source text. If all hold
// at run time, the loop behaves just like the user's chain of helper calls. Otherwise the original calls run. A `Site`
// (site.ts) is the expression being replaced, and supplies the names that the conditions use.
import { shapeOf } from '../../compile/shape.js';
import { completeRule } from '../../protocol/rule.js';
import type { PlannedStep } from '../plan/chain.js';
import { Rank } from '../runtime/methods.js';
import { writeOperations } from './plain.js';
import type { Site } from './site.js';

/** Checks that the chain calls our own exports. A mock, or a function from another copy of iterfuse, fails this. */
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

/**
 * Returns the lowest `Rank` that this step's method must have for a loop to replace it. A rank says who implemented the
 * method. From lowest to highest: the engine (`Native`), our polyfill (`Standard`), and our polyfill with its
 * non-standard additions (`Extension`).
 */
function leastRankOf({ helper, args, sample }: PlannedStep): Rank {
  if (helper.isExtension && (!helper.isStandard || args.length > 0)) return Rank.Extension;
  // A helper's rule says what to do with each item, and the rule's `decide` function can throw. For example, that of
  // `join` throws if an item is a symbol. The loop would throw iterfuse's message, which matches our polyfill's but not
  // the engine's. So if the chain's final, non-lazy method has a `decide`, rule out the engine's method.
  return !helper.isLazy && completeRule(sample.rule).decide ? Rank.Standard : Rank.Native;
}

/**
 * Checks that the chain starts from a standard iterator, and that each method is our polyfill's or the engine's. `rank`
 * and `array` are names of generated variables:
 * - The first condition sets `rank` to the lowest `Rank` that the first method may have, given the iterator it is
 *   called on. For a non-standard iterator it sets `rank` to 0 (`Rank.Unknown`), and so fails.
 * - `array` holds `rows` when the loop reads `rows.values()` by index. If the source is not a `.values()` call, the
 *   name is empty.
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
  // An iterator that breaks the protocol makes the engine's method throw, with a message that the loop cannot copy. A
  // `range(…)` or an array never breaks the protocol, so for those the loop may replace even the engine's method.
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
    // If an object is given where a number is expected, run the original calls. To validate the object here, we would
    // have to call its `valueOf` an extra time. We cannot leave validation to the loop either, because an invalid
    // number must get the engine's error message.
    if (isCoerced && !isCertain && form === 'methods')
      conditions.push(`!${site.support('isObject')}(${names[i]})`);
  });
  // An iterfuse/ops function throws a helpful error if it is given a source by mistake, as in `take(rows, 5)`. The
  // loop would never call `take`, so the generated check calls it, just to let it throw. A number cannot be a source,
  // so the call is skipped if the first argument is a number.
  if (form === 'pipe' && names.length > 0 && !sample.guesses[0].isCallback)
    conditions.push(`(typeof ${names[0]} === 'number' || ${writeOperations(site)[position]})`);
  if (!sample.isFixed)
    conditions.push(
      `${site.support('fits')}(${site.helper(helper.name, 'Rule')}, [${names.join(', ')}], ${shapeOf(sample.rule)})`,
    );
  return conditions;
}

/**
 * For each way to collect a chain's items: the runtime function that checks for a patched built-in, and its argument.
 * `array` means `[...chain]`, and `elements` means `[other, ...chain]`. `array` and `for-of` need no check.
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

/** Checks the arguments of every call. If a built-in such as `Set` collects the items, checks that it is unpatched. */
export function writeArgumentAndCollectorChecks(site: Site): string[] {
  const { steps, collected } = site.plan;
  const conditions = steps.flatMap((step, i) => writeArgumentChecks(site, step, i));
  const fillsBuffer = steps.some(({ sample }) => completeRule(sample.rule).into && !sample.isFixed);
  // A failed write to the user's buffer must throw, and it does so only in strict mode. Some bundlers drop our 'use
  // strict', so check the mode at run time.
  if (fillsBuffer) conditions.push('(function () { return !this; })()');
  const check = collected && COLLECTOR_CHECKS[collected.collector];
  return check ? [...conditions, `${site.support(check[0])}(${check[1]})`] : conditions;
}
