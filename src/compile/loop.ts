// Joins the code of a chain's steps into one loop. A step is one helper call, such as `map(fn)` (see fragment.ts).
//
// A step that stops or throws must close everything upstream of it. While a step runs, only upstream iterators are
// open: the source's, and those of earlier `flatMap` steps. So the step can simply close all open iterators.
import { completeRule, Yield, type Rule } from '../protocol/rule.js';
import type { Fragment } from './fragment.js';
import { createReader, InPlace, type Access, type Reader, type ReadPath } from './reader.js';
import type { Scope } from './scope.js';

/**
 * The limit on how many steps of one chain may add a loop. Each `flatMap` nests a loop, and deep nesting can overflow
 * the parser's stack. Each step that flushes (yields held-back items after its source ends, as `chunks` does) adds a
 * loop that repeats the code of all later steps.
 */
export const MAX_LOOPS = 32;

export function addsLoop(rule: Rule<never, unknown>): boolean {
  const { yields, flush } = completeRule(rule);
  return yields === Yield.ItemsOfResult || !!flush;
}

/**
 * The loop for one kind of source, such as an array. `condition` is code that tests for that kind. If the loop returns
 * items one at a time, `start` runs once and `run` runs for each item. Otherwise `run` does everything.
 */
export type LoopCopy = { readonly condition: string; readonly start: string; readonly run: string };

/** The code that runs once the source has been opened. */
export interface Loop {
  /** Each kind of source gets its own copy, so that the engine's type feedback for one kind does not slow another. */
  readonly copies: readonly LoopCopy[];
  /** Statements that close the open iterators while the loop is paused between two items. */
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
  /**
   * Holds the index in `fragments` of the step that ended most recently, or -1 if none has. Only later steps still need
   * to flush.
   */
  const stoppedAt = flushes ? scope.variable('stoppedAt') : '';
  /**
   * An item is returned from the innermost loop, so the next call must get back into that loop. While this flag is set,
   * the outer loops do not read a new item.
   */
  const isResuming = writeReturn && nests ? scope.variable('isResuming') : '';
  const isFlushing = writeReturn && flushes ? scope.variable('isFlushing') : '';

  const writeStop = (position: number): string => `${stoppedAt && `${stoppedAt} = ${position};`} break pass;`;

  const forgetOpen = innermostFirst.map(({ open }) => `${open} = undefined;`).join('');

  /**
   * Writes the checks that stop the loop once a step, such as `take`, has reached its limit. The last step is checked
   * first, because in an unfused chain the last helper is the first to be asked for an item.
   */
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
      // Only the innermost loop is copied for each kind of source (array or iterator), or the text would double with
      // each `flatMap`.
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
    // The caller may still call our `return` after our `next` has thrown, as a `for…of` compiled to ES5 does. So the
    // variables that hold the open iterators are cleared, or those iterators would be closed twice.
    const rethrow = writeReturn ? `${thrown}; ${forgetOpen} throw ${error};` : `throw ${thrown};`;
    return `try { ${text} } catch (${error}) { ${rethrow} }`;
  }

  const starts = fragments.map(({ start }) => start);

  function writeCopy({ condition, read, mayBeOpen }: ReadPath): LoopCopy {
    // A loop that calls an iterator's `next` passes the index even to callbacks that ignore it. On V8 that costs
    // nothing compared with the `next` call, and Bun runs such a loop much more slowly without the index.
    const keepsIndex = mayBeOpen && !writeReturn;
    const start = `${starts[0]} ${mayBeOpen ? access.starting : ''} ${starts.slice(1).join('')} ${stoppedAt && `${stoppedAt} = -1;`}`;
    const pass = writePass('for (;;)', 0, writeBody(0, read, keepsIndex), mayBeOpen || nests);
    const run =
      (isFlushing ? `if (!${isFlushing}) { ${pass} ${isFlushing} = true; }` : pass) +
      fragments.map((_, position) => writeFlush(position, keepsIndex)).join('');
    // Use `try` only if an iterator may need closing. On V8, a loop inside a `try` can take twice as long. On
    // SpiderMonkey, so can a loop that merely comes after a `try`.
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
