// Joins the code of a chain's steps (fragment.ts) into one loop. While a step runs, every open iterator belongs to the
// source or to an earlier step. So a step that stops or throws can simply close all open iterators.
import { completeRule, Yield, type Rule } from '../protocol/rule.js';
import type { Fragment } from './fragment.js';
import { createReader, InPlace, type Access, type Reader, type ReadPath } from './reader.js';
import type { Scope } from './scope.js';

/**
 * The most steps that may add a loop. Each `flatMap` nests a loop, which makes the parser recurse, and each rule with a
 * `flush` repeats the text of all later steps.
 */
export const MAX_LOOPS = 32;

export function addsLoop(rule: Rule<never, unknown>): boolean {
  const { yields, flush } = completeRule(rule);
  return yields === Yield.ItemsOfResult || !!flush;
}

/**
 * The loop for one kind of source, which applies where `condition` holds. If the loop returns items one at a time,
 * `start` runs once and `run` runs for each item. Otherwise `run` does everything.
 */
export type LoopCopy = { readonly condition: string; readonly start: string; readonly run: string };

/** The code that runs once the source has been opened. */
export interface Loop {
  /** Each kind of source gets its own copy, so that the engine's type feedback for one kind does not slow another. */
  readonly copies: readonly LoopCopy[];
  /** Statements that close the open iterators, for use between two items. */
  readonly close: string;
}

export const writeBranches = <Branch extends { readonly condition: string }>(
  branches: readonly Branch[],
  write: (branch: Branch) => string,
): string =>
  branches
    .map((branch) => `${branch.condition && `if (${branch.condition})`} { ${write(branch)} }`)
    .join(' else ');

/**
 * Writes the loop. For a chain that ends in a lazy helper, pass `writeReturn`, which writes the statements that return
 * an item from the enclosing function. The next time that the loop runs, it continues after that item.
 */
export function writeLoop(
  scope: Scope,
  access: Access,
  fragments: readonly Fragment[],
  writeReturn?: (item: string) => string,
): Loop {
  const item = scope.temporary('item');
  const error = scope.temporary('error');
  const inners = fragments.map(({ flattens }) => flattens && createReader(scope, 'flatMap', InPlace.Arrays));
  const innermostFirst = inners.reduce<Reader[]>(
    (all, inner) => (inner ? [inner as Reader].concat(all) : all),
    access.open ? [access] : [],
  );
  const nests = inners.some(Boolean);
  const flushes = fragments.some(({ flush }) => flush);
  /** Holds the position of the last step that has ended. Only the steps after that position still need to flush. */
  const stoppedAt = flushes ? scope.variable('stoppedAt') : '';
  /** Items are returned from the innermost loop, so on re-entry this flag skips the reads of the outer loops. */
  const isResuming = writeReturn && nests ? scope.variable('isResuming') : '';
  const isFlushing = writeReturn && flushes ? scope.variable('isFlushing') : '';

  const writeStop = (position: number): string => `${stoppedAt && `${stoppedAt} = ${position};`} break pass;`;

  const forgetOpen = innermostFirst.map(({ open }) => `${open} = undefined;`).join('');

  /** Writes the checks for a step that has reached its `end`. As in a chain of helpers, the last step goes first. */
  function writeLimits(from: number): string {
    let text = '';
    for (let i = fragments.length - 1; i >= from; i--) {
      const { endCondition, resumes } = fragments[i];
      if (endCondition) text += `if (${endCondition}) { ${resumes ? forgetOpen : ''} ${writeStop(i)} }`;
    }
    return text;
  }

  /** Writes a loop's body, which reads one item and passes it through the steps from index `from` on. */
  function writeBody(from: number, read: string, keepsIndex: boolean): string {
    let text = writeLimits(from) + read;
    for (let i = from; i < fragments.length; i++) {
      const inner = inners[i];
      text += fragments[i].step(item, () => writeStop(i), keepsIndex);
      if (!inner) continue;
      text += inner.choose(item, (method) => inner.begin(access.openResult(item, method)));
      const readPaths = inner.readPaths(item, '');
      const loopOver = (readItem: string): string => `for (;;) { ${writeBody(i + 1, readItem, keepsIndex)} }`;
      // Only the innermost loop is copied for each read path, or the text would double with each `flatMap`.
      const loops = inners.slice(i + 1).some(Boolean)
        ? loopOver(writeBranches(readPaths, (path) => path.read))
        : writeBranches(readPaths, (path) => loopOver(path.read));
      return (isResuming ? `if (!${isResuming}) { ${text} }` : text) + loops;
    }
    if (isResuming) text = `${isResuming} = false; ${text} ${isResuming} = true;`;
    return writeReturn ? text + writeReturn(item) : text;
  }

  const close = innermostFirst.map((reader) => reader.close).join('');

  /** Writes one outermost loop. A step that stops runs `break pass`, after which the open iterators are closed. */
  function writePass(head: string, from: number, body: string, mayBeOpen: boolean): string {
    const loop = `${head} { ${body} }`;
    return fragments.slice(from).some(({ mayStop }) => mayStop)
      ? `pass: ${loop} ${mayBeOpen ? close : ''}`
      : loop;
  }

  function writeFlush(position: number, keepsIndex: boolean): string {
    const { flush } = fragments[position];
    if (!flush) return '';
    const read = `if ((${item} = ${flush}()) === ${scope.support('DONE')}) { ${stoppedAt} = ${position}; break; }`;
    const body = writeBody(position + 1, read, keepsIndex);
    return writePass(`while (${stoppedAt} < ${position})`, position + 1, body, nests);
  }

  function closingOnError(text: string): string {
    const thrown = innermostFirst.reduce(
      (inner, { open }) => `${scope.support('abandon')}(${open}, ${inner})`,
      error,
    );
    // A `for…of` that was compiled to ES5 calls `return` even after `next` has thrown. Clearing the variables keeps the
    // iterators from being closed twice.
    const rethrow = writeReturn ? `${thrown}; ${forgetOpen} throw ${error};` : `throw ${thrown};`;
    return `try { ${text} } catch (${error}) { ${rethrow} }`;
  }

  const starts = fragments.map(({ start }) => start);

  function writeCopy({ condition, read, mayBeOpen }: ReadPath): LoopCopy {
    // Next to a call of `next`, passing the index costs nothing on V8, and Bun is much slower without the index.
    const keepsIndex = mayBeOpen && !writeReturn;
    const start = `${starts[0]} ${mayBeOpen ? access.starting : ''} ${starts.slice(1).join('')} ${stoppedAt && `${stoppedAt} = -1;`}`;
    const pass = writePass('for (;;)', 0, writeBody(0, read, keepsIndex), mayBeOpen || nests);
    const run =
      (isFlushing ? `if (!${isFlushing}) { ${pass} ${isFlushing} = true; }` : pass) +
      fragments.map((_, position) => writeFlush(position, keepsIndex)).join('');
    // Use `try` only if an iterator may need closing. A loop can take twice as long inside a `try` on V8, and even
    // after a `try` on SpiderMonkey.
    const guarded = (text: string): string => (mayBeOpen || nests ? closingOnError(text) : text);
    return writeReturn
      ? { condition, start: guarded(start), run: guarded(run) }
      : { condition, start: '', run: guarded(start + run) };
  }

  return {
    copies: access.readPaths(item, fragments[0].skipCondition).map(writeCopy),
    close: innermostFirst.length > 1 ? closingOnError(close) : close,
  };
}

/** Writes statements that run all steps over the source. The last fragment's `result` is valid after them. */
export function writeRun(scope: Scope, access: Access, fragments: readonly Fragment[]): string {
  return access.opening + writeBranches(writeLoop(scope, access, fragments).copies, ({ run }) => run);
}
