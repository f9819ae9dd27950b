// The conditions under which a loop does just what the code as written would. Each function returns the text of
// some conditions, which the output tests at run time.
import { shapeOf } from '../../compile/shape.js';
import { completeRule } from '../../protocol/rule.js';
import type { PlannedStep } from '../plan/chain.js';
import { Rank } from '../runtime/methods.js';
import { writeOperations } from './plain.js';
import type { Site } from './site.js';

/** The callees are our exports, and not mocks or another copy's. */
export function areCalleesOurs(site: Site): string[] {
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

/** Nobody has replaced a method of the helpers, and so would notice that the loop does not make them. */
export function areHelpersUntouched(site: Site): string[] {
  const { form, steps, collected, range } = site.plan;
  const skipsHelper = range || (form !== 'chain' && form !== 'methods' && (steps.length > 1 || collected));
  const conditions = skipsHelper ? [`${site.support('areHelpersUntouched')}()`] : [];
  const names = JSON.stringify(steps.map(({ helper }) => helper.name));
  return form === 'chain' ? [...conditions, `${site.support('isChainUntouched')}(${names})`] : conditions;
}

function leastRankOf({ helper, args, sample }: PlannedStep): Rank {
  if (helper.isExtension && (!helper.isStandard || args.length > 0)) return Rank.Extension;
  // A consumer with `decide` may throw for an item, and the loop's message would be ours and not the engine's.
  return !helper.isLazy && completeRule(sample.rule).decide ? Rank.Standard : Rank.Native;
}

/**
 * The receiver is a standard iterator, and each method is ours or the engine's. The conditions also set the variable
 * named `rank`. The variable named `array` holds the array, if one is read by index in place of the receiver.
 */
export function areMethodsTrusted(site: Site, rank: string, array: string): string[] {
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
  // Like a built-in iterator, a range never breaks the protocol, so no error could show whose method runs.
  const found = range
    ? Rank.Native
    : `${array && `${array} ? ${Rank.Native} : `}${site.support('rankFor')}(${site.source})`;
  return [`(${rank} = ${found})`, ...conditions];
}

function areArgumentsGood(site: Site, { helper, sample }: PlannedStep, position: number): string[] {
  const { form } = site.plan;
  const names = site.args[position];
  const conditions: string[] = [];
  sample.guesses.forEach(({ isCertain, isCallback, isCoerced }, i) => {
    if (isCallback && !isCertain) conditions.push(`typeof ${names[i]} === 'function'`);
    // An object's number is known only once the loop converts it. If that number is bad, the engine must throw the error.
    if (isCoerced && !isCertain && form === 'methods')
      conditions.push(`!${site.support('isObject')}(${names[i]})`);
  });
  // A function of iterfuse/ops has its own error for a first argument that is a source, so the condition calls it.
  if (form === 'pipe' && names.length > 0 && !sample.guesses[0].isCallback)
    conditions.push(`(typeof ${names[0]} === 'number' || ${writeOperations(site)[position]})`);
  if (!sample.isFixed)
    conditions.push(
      `${site.support('fits')}(${site.helper(helper.name, 'Rule')}, [${names.join(', ')}], ${shapeOf(sample.rule)})`,
    );
  return conditions;
}

/** The runtime's check that a collector is the engine's, and the argument of that check. Plain syntax needs no check. */
const COLLECTOR_CHECKS = {
  array: undefined,
  'for-of': undefined,
  elements: ['spreadsArrays', ''],
  'Array.from': ['isArrayFrom', 'Array.from'],
  'new Set': ['isSet', 'Set'],
  'new Map': ['isMap', 'Map'],
  'Object.fromEntries': ['isFromEntries', 'Object.fromEntries'],
} as const;

/** The arguments give the rules that the loop was made for, and what collects the items is the engine's. */
export function isOrdinaryCase(site: Site): string[] {
  const { steps, collected } = site.plan;
  const conditions = steps.flatMap((step, i) => areArgumentsGood(site, step, i));
  const fillsBuffer = steps.some(({ sample }) => completeRule(sample.rule).into && !sample.isFixed);
  // A failed write to the caller's buffer must throw, but some bundlers drop the loop's 'use strict'.
  if (fillsBuffer) conditions.push('(function () { return !this; })()');
  const check = collected && COLLECTOR_CHECKS[collected.collector];
  return check ? [...conditions, `${site.support(check[0])}(${check[1]})`] : conditions;
}
