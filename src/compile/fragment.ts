// A rule as text: what protocol/resume.ts does with it, without the parts that it lacks.
import { hasOwn } from '../engine/intrinsics.js';
import { completeRule, isDone, Yield, type ConsumerRule, type Rule } from '../protocol/rule.js';
import type { Scope } from './scope.js';

/** One stage's share of the loop. A text that it has no need for is empty. */
export interface Fragment {
  /** Statements that check the arguments, and make the run's rule. */
  readonly start: string;
  /** How many items it has read, if anything needs to know. */
  readonly count: string;
  /** A condition, tested before each read, that ends the stage. */
  readonly isFull: string;
  /** A condition under which it drops the next item unseen. */
  readonly isSkipping: string;
  /**
   * Statements that turn the variable `item` into what it yields. They may `continue`, or run `stop` to end the stage.
   * With `keepsIndex`, the callback gets its index even if it cannot see that.
   */
  step(item: string, stop: () => string, keepsIndex: boolean): string;
  /** Whether the stage can end the loop before the source ends. */
  readonly mayStop: boolean;
  /** Whether `step` leaves a source in `item`, whose items the later stages get. */
  readonly flattens: boolean;
  /** A function, as in a rule. */
  readonly flush: string;
  /** A consumer's result. */
  readonly result: string;
  readonly resumes: boolean;
}

type Part = keyof ConsumerRule<never, unknown>;

/**
 * `make` is an expression for a run's rule, which has the parts of `sample`. If `isEndFixed`, it has the same `end` too.
 * `callback` is a variable that holds its `fn` or `reducer` already, which an engine can trace more easily.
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

  /** A variable that holds a part of the run's rule, if it has that part. */
  function hold(part: Part): string {
    if (!hasOwn(sample, part) || (shape[part] === undefined && part !== 'total')) return '';
    if (callback?.name && (part === 'fn' || part === 'reducer')) return callback.name;
    const variable = scope.variable(part);
    start += `${variable} = ${rule}.${part};`;
    return variable;
  }
  const begin = hold('begin');
  const end = isEndFixed && shape.end === Infinity ? '' : hold('end');
  const fn = hold('fn');
  const reducer = hold('reducer');
  const decide = hold('decide');
  const into = hold('into');
  const flush = hold('flush');
  const result = hold('result');
  let total = hold('total');
  const stopsAtItem = !!result && !into && shape.yields !== Yield.Nothing;
  if (!total && stopsAtItem) start += `${(total = scope.variable('outcome'))} = ${scope.support('DONE')};`;

  // Each count takes a register, and a few of them add half to a tight loop's time.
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
    const itsResult = writeResult(item, keepsIndex);
    switch (shape.yields) {
      case Yield.Result:
      case Yield.ItemsOfResult:
        return itsResult === item ? '' : `${item} = ${itsResult};`;
      case Yield.ResultIfDefined:
        return `if ((${item} = ${itsResult}) === undefined) continue;`;
      case Yield.ItemIfTruthy:
        return `if (!${itsResult}) continue;`;
      case Yield.ItemIfFalsy:
        return `if (${itsResult}) continue;`;
      case Yield.Nothing:
        return `${itsResult === item ? '' : `${itsResult};`} continue;`;
      case Yield.Decision:
        return `if (typeof (${item} = ${decide}(${item}, ${itsResult})) === 'function') {
          if (${item} === ${scope.support('SKIP')}) continue;
          if (${item} === ${scope.support('DONE')}) { ${stop()} }
        }`;
    }
  }

  return {
    start,
    count,
    isFull: end && `${count} >= ${end}`,
    isSkipping: begin && `${count} < ${begin}`,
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
