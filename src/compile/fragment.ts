// A rule as text: what protocol/resume.ts does with it, without the parts that it lacks.
import type { Operation } from '../compose/stage.js';
import { hasOwn } from '../engine/intrinsics.js';
import { completeRule, DONE, isDone, SKIP, Yield, type ConsumerRule, type Rule } from '../protocol/rule.js';
import type { Scope } from './program.js';

/** One stage's share of the loop. A text that it has no need for is empty. */
export interface Fragment {
  /** Statements that check the arguments, and make the run's rule. */
  readonly start: string;
  /** A condition, tested before each read, that ends the stage. */
  readonly isFull: string;
  /** A condition under which it drops the next item unseen. */
  readonly isSkipping: string;
  /** Statements that turn the item `value` into what it yields. They may `continue`, or run `stop` to end the stage. */
  step(stop: string): string;
  /** Whether `step` leaves a source in `value`, whose items the later stages get. */
  readonly flattens: boolean;
  /** A function, as in a rule. */
  readonly flush: string;
  /** A consumer's result. */
  readonly result: string;
  readonly resumes: boolean;
}

type Part = keyof ConsumerRule<never, unknown>;

export function toFragment(
  scope: Scope,
  { define, args }: Operation,
  sample: Rule<never, unknown>,
): Fragment {
  const shape = completeRule(sample);
  const rule = scope.variable();
  const index = scope.variable();
  let start = `${rule} = ${scope.constant(define)}(${args.map(scope.constant).join(', ')}); ${index} = 0;`;

  /** A variable that holds a part of the run's rule, if it has that part. */
  function hold(part: Part): string {
    if (!hasOwn(sample, part) || shape[part] === undefined) return '';
    const variable = scope.variable();
    start += `${variable} = ${rule}.${part};`;
    return variable;
  }
  const begin = hold('begin');
  const end = shape.end < Infinity ? hold('end') : '';
  const fn = hold('fn');
  const reducer = hold('reducer');
  const decide = hold('decide');
  const into = hold('into');
  const flush = hold('flush');
  const result = hold('result');
  const done = scope.constant(DONE);
  const total = hold('total') || scope.variable();
  if (!hasOwn(sample, 'total')) start += `${total} = ${done};`;

  function writeResult(): string {
    if (fn) return `${fn}(value, ${index}++)`;
    if (!reducer) return `(${index}++, value)`;
    const fold = `${reducer}(${total}, value, ${index}++)`;
    return `${total} = ${isDone(shape.total) ? `${index} === 0 ? (${index}++, value) : ${fold}` : fold}`;
  }

  function writeYield(stop: string): string {
    switch (shape.yields) {
      case Yield.Result:
      case Yield.ItemsOfResult:
        return 'value = result;';
      case Yield.ResultIfDefined:
        return 'if ((value = result) === undefined) continue;';
      case Yield.ItemIfTruthy:
        return 'if (!result) continue;';
      case Yield.ItemIfFalsy:
        return 'if (result) continue;';
      case Yield.Nothing:
        return 'continue;';
      case Yield.Decision:
        return `value = ${decide}(value, result);
          if (value === ${scope.constant(SKIP)}) continue;
          if (value === ${done}) { ${stop} }`;
    }
  }

  return {
    start,
    isFull: end && `${index} >= ${end}`,
    isSkipping: begin && `${index} < ${begin}`,
    step: (stop) => `
      ${begin && `if (${index} < ${begin}) { ${index}++; continue; }`}
      result = ${writeResult()};
      ${writeYield(stop)}
      ${result && (into ? `${into}[${index} - 1] = value;` : `${total} = value; ${stop}`)}`,
    flattens: shape.yields === Yield.ItemsOfResult,
    flush,
    result: result && `${result}(${total}, ${index})`,
    resumes: shape.resumes,
  };
}
