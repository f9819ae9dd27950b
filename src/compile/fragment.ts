// Turns a helper's rule, the object that says what it does with each item (protocol/rule.ts), into JavaScript text. The
// text does what protocol/resume.ts would do with that rule, but leaves out the code for any property that the rule
// lacks.
import { hasOwn } from '../engine/intrinsics.js';
import { completeRule, isDone, Yield, type ConsumerRule, type Rule } from '../protocol/rule.js';
import type { Scope } from './scope.js';

/** The code for one step, which is one helper's part of a generated loop. A string that the step doesn't need is ''. */
export interface Fragment {
  /** Statements that check the arguments, and make the rule for this run. */
  readonly start: string;
  /**
   * The variable that counts the items that the step has read. It exists if the step needs the count, and also whenever
   * `toFragment` is given `callback`.
   */
  readonly count: string;
  /** A condition that ends the step. The loop tests it before each read. */
  readonly endCondition: string;
  /** A condition under which the step skips the next item without looking at its value. */
  readonly skipCondition: string;
  /**
   * Returns statements that replace the value in the variable `item` with what the step yields. They may drop the item
   * with `continue`, or end the step with the code from `stop`. If `keepsIndex` is true, the user's callback is passed
   * the index even if it has no way to read that argument.
   */
  step(item: string, stop: () => string, keepsIndex: boolean): string;
  /** Whether the step can end the loop before the source ends. */
  readonly mayStop: boolean;
  /**
   * Whether the step yields the items of a nested source, as in flatMap. The code from `step` leaves that source in
   * `item`, and the loop passes each of its items to the later steps.
   */
  readonly flattens: boolean;
  /** The variable that holds the rule's `flush` function, which yields held-back items after the source has ended. */
  readonly flush: string;
  /** An expression for the return value of a consumer, which is a final step such as `find` or `toArray`. */
  readonly result: string;
  readonly resumes: boolean;
}

type Part = keyof ConsumerRule<never, unknown>;

/**
 * Writes the fragment for one step. `make` is an expression that makes the rule at run time. That rule has the same
 * properties as `sample`. If `isEndFixed` is true, it also has the same value of `end`.
 *
 * `callback` is given when the rule's `fn` or `reducer` is the user's own function. `callback.name`, if set, is a
 * variable that already holds that function. The loop calls the variable, because an engine can tell which function a
 * variable holds more easily than which one a property holds. `callback.seesIndex` says whether the function can read
 * its index argument.
 */
export function toFragment(
  scope: Scope,
  make: string,
  sample: Rule<never, unknown>,
  isEndFixed: boolean,
  callback?: { readonly name: string | undefined; readonly seesIndex: boolean },
): Fragment {
  const shape = completeRule(sample);
  const rule = scope.variable('rule');
  let start = `${rule} = ${make};`;

  /** Returns a variable that holds the rule's property `part` at run time, or '' if the rule lacks that property. */
  function variableFor(part: Part): string {
    if (!hasOwn(sample, part) || (shape[part] === undefined && part !== 'total')) return '';
    if (callback?.name && (part === 'fn' || part === 'reducer')) return callback.name;
    const variable = scope.variable(part);
    start += `${variable} = ${rule}.${part};`;
    return variable;
  }
  const begin = variableFor('begin');
  const end = isEndFixed && shape.end === Infinity ? '' : variableFor('end');
  const fn = variableFor('fn');
  const reducer = variableFor('reducer');
  const decide = variableFor('decide');
  const into = variableFor('into');
  const flush = variableFor('flush');
  const result = variableFor('result');
  let total = variableFor('total');
  const stopsAtItem = !!result && !into && shape.yields !== Yield.Nothing;
  if (!total && stopsAtItem) start += `${(total = scope.variable('outcome'))} = ${scope.support('DONE')};`;

  // Count only where needed: each counter takes a register, and a few counters make a tight loop take 50% longer.
  const startsFromItem = !!reducer && isDone(shape.total);
  const resultTakesCount = !!result && shape.result!.length > 1;
  const needsCount =
    begin ||
    end ||
    into ||
    startsFromItem ||
    resultTakesCount ||
    ((fn || reducer) && (!callback || callback.seesIndex));
  const count = needsCount || callback ? scope.variable('count') : '';
  start += count && `${count} = 0;`;

  function writeResult(item: string, keepsIndex: boolean): string {
    const index = needsCount || keepsIndex ? `, ${count}++` : '';
    if (fn) return `${fn}(${item}${index})`;
    if (!reducer) return item;
    const fold = `${reducer}(${total}, ${item}${index})`;
    return `(${total} = ${startsFromItem ? `${count} === 0 ? (${count}++, ${item}) : ${fold}` : fold})`;
  }

  function writeYield(item: string, stop: () => string, keepsIndex: boolean): string {
    const resultCode = writeResult(item, keepsIndex);
    switch (shape.yields) {
      case Yield.Result:
      case Yield.ItemsOfResult:
        return resultCode === item ? '' : `${item} = ${resultCode};`;
      case Yield.ResultIfDefined:
        return `if ((${item} = ${resultCode}) === undefined) continue;`;
      case Yield.ItemIfTruthy:
        return `if (!${resultCode}) continue;`;
      case Yield.ItemIfFalsy:
        return `if (${resultCode}) continue;`;
      case Yield.Nothing:
        return `${resultCode === item ? '' : `${resultCode};`} continue;`;
      case Yield.Decision:
        return `if (typeof (${item} = ${decide}(${item}, ${resultCode})) === 'function') {
          if (${item} === ${scope.support('SKIP')}) continue;
          if (${item} === ${scope.support('DONE')}) { ${stop()} }
        }`;
    }
  }

  return {
    start,
    count,
    endCondition: end && `${count} >= ${end}`,
    skipCondition: begin && `${count} < ${begin}`,
    step: (item, stop, keepsIndex) => `
      ${fn || reducer || !count ? '' : begin ? `if (${count}++ < ${begin}) continue;` : `${count}++;`}
      ${writeYield(item, stop, keepsIndex)}
      ${into ? `${into}[${count} - 1] = ${item};` : stopsAtItem ? `${total} = ${item}; ${stop()}` : ''}`,
    mayStop: !!end || shape.yields === Yield.Decision || stopsAtItem,
    flattens: shape.yields === Yield.ItemsOfResult,
    flush,
    result: result && `${result}(${total || scope.support('DONE')}${resultTakesCount ? `, ${count}` : ''})`,
    resumes: shape.resumes,
  };
}
