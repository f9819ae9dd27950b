// The conditions under which a loop does just what the code as written would.
import { shapeOf } from '../../compile/shape.js';
import { completeRule } from '../../protocol/rule.js';
import type { PlannedStage } from '../plan.js';
import { Rank } from '../runtime/methods.js';
import { writeOperations } from './plain.js';
import type { Site } from './site.js';

/** The callees are our exports, and not mocks or another copy's. */
export function areCalleesOurs(site: Site): string[] {
  const { head, stages, form, range } = site.plan;
  const conditions = [head, range].flatMap((each) =>
    each ? `${site.callee(each)} === ${site.helper(each.name, '')}` : [],
  );
  for (const { callee } of stages)
    if (callee)
      conditions.push(
        `${site.callee(callee)} === ${site.helper(callee.name, form === 'functions' ? '' : 'Stage')}`,
      );
  return Array.from(new Set(conditions));
}

/** Nobody would see the helpers that the loop does not make. */
export function areHelpersUntouched(site: Site): string[] {
  const { form, stages, collected, range } = site.plan;
  const skipsHelper = range || (form !== 'chain' && form !== 'methods' && (stages.length > 1 || collected));
  const conditions = skipsHelper ? [`${site.support('areHelpersUntouched')}()`] : [];
  const names = JSON.stringify(stages.map(({ helper }) => helper.name));
  return form === 'chain' ? [...conditions, `${site.support('isChainUntouched')}(${names})`] : conditions;
}

function leastRankOf({ helper, args, sample }: PlannedStage): Rank {
  if (helper.isExtension && (!helper.isStandard || args.length > 0)) return Rank.Extension;
  // A consumer that looks into its items may refuse one, in our words.
  return !helper.isLazy && completeRule(sample.rule).decide ? Rank.Standard : Rank.Native;
}

/** The receiver is a standard iterator, and each method ours or the engine's. It sets the variable `rank`. `array` holds any that is read in place. */
export function areMethodsTrusted(site: Site, rank: string, array: string): string[] {
  const { stages, collected, range } = site.plan;
  const helpers = stages[0].helper.isLazy ? site.variable('helpers') : '';
  const conditions = stages.map((stage, i) => {
    const { name, isLazy } = stage.helper;
    const least = leastRankOf(stage);
    const args = `${site.helper(name, 'Method')}, ${i === 0 ? site.source : helpers}.${name}, ${i === 0 && least === Rank.Native ? rank : least}`;
    return isLazy
      ? `(${helpers} = ${site.support('helpersOf')}(${args}))`
      : `${site.support('isTrusted')}(${args})`;
  });
  if (collected) conditions.push(`${site.support('iteratesItself')}(${helpers})`);
  // A range is as sound as a built-in iterator.
  const found = range
    ? Rank.Native
    : `${array && `${array} ? ${Rank.Native} : `}${site.support('rankFor')}(${site.source})`;
  return [`(${rank} = ${found})`, ...conditions];
}

function areArgumentsGood(site: Site, { helper, sample }: PlannedStage, position: number): string[] {
  const { form } = site.plan;
  const names = site.args[position];
  const conditions: string[] = [];
  sample.guesses.forEach(({ isCertain, isCallback, isCoerced }, i) => {
    if (isCallback && !isCertain) conditions.push(`typeof ${names[i]} === 'function'`);
    // What an object comes to is known only in the run, too late to leave a bad one to the engine.
    if (isCoerced && !isCertain && form === 'methods')
      conditions.push(`!${site.support('isObject')}(${names[i]})`);
  });
  // A function of iterfuse/ops refuses a source as its first argument, in words of its own.
  if (form === 'pipe' && names.length > 0 && !sample.guesses[0].isCallback)
    conditions.push(`(typeof ${names[0]} === 'number' || ${writeOperations(site)[position]})`);
  if (!sample.isFixed)
    conditions.push(
      `${site.support('fits')}(${site.helper(helper.name, 'Rule')}, [${names.join(', ')}], ${shapeOf(sample.rule)})`,
    );
  return conditions;
}

/** The runtime's check that a collector is the engine's, and its argument. Syntax needs none. */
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
  const { stages, collected } = site.plan;
  const conditions = stages.flatMap((stage, i) => areArgumentsGood(site, stage, i));
  const { rule, isFixed } = stages[stages.length - 1].sample;
  // A failed write to the caller's buffer must throw, but some bundlers drop the loop's 'use strict'.
  if (completeRule(rule).into && !isFixed) conditions.push('(function () { return !this; })()');
  const check = collected && COLLECTOR_CHECKS[collected.collector];
  return check ? [...conditions, `${site.support(check[0])}(${check[1]})`] : conditions;
}
