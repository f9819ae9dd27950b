// Joins the fragments. Whenever a stage runs, all that is open lies before it, so whatever ends it closes them all.
import { completeRule, Yield, type Rule } from '../protocol/rule.js';
import type { Fragment } from './fragment.js';
import { createReader, InPlace, type Access, type Reader, type Way } from './reader.js';
import type { Scope } from './scope.js';

/** Each `flatMap` nests a loop, on which parsers recurse, and each `flush` repeats the text after it. */
export const MAX_LOOPS = 32;

export function addsLoop(rule: Rule<never, unknown>): boolean {
  const { yields, flush } = completeRule(rule);
  return yields === Yield.ItemsOfResult || !!flush;
}

/** The loop for one kind of source. If it hands items over, `run` is run for each, and `start` once before that. */
export type Copy = { readonly condition: string; readonly start: string; readonly run: string };

/** The statements that follow those that open the source. */
export interface Loop {
  /** Each kind of source gets a copy, so that what the engine learns of one does not slow another. */
  readonly copies: readonly Copy[];
  /** Closes what is open, between two items. */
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
 * With `handOver`, the last stage is lazy. It gives the statements that leave the function with an item, and a
 * copy that is run again goes on from there.
 */
export function writeLoop(
  scope: Scope,
  access: Access,
  fragments: readonly Fragment[],
  handOver?: (item: string) => string,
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
  /** The position of the last stage that has ended. Only those after it still flush. */
  const stoppedAt = flushes ? scope.variable('stoppedAt') : '';
  /** Items leave from the innermost loop, so the way back in passes over the outer ones' reads. */
  const isResuming = handOver && nests ? scope.variable('isResuming') : '';
  const isFlushing = handOver && flushes ? scope.variable('isFlushing') : '';

  const writeStop = (position: number): string => `${stoppedAt && `${stoppedAt} = ${position};`} break pass;`;

  const forgetOpen = innermostFirst.map(({ open }) => `${open} = undefined;`).join('');

  /** As in a chain of helpers, the last stage is asked first. */
  function writeLimits(from: number): string {
    let text = '';
    for (let i = fragments.length - 1; i >= from; i--) {
      const { isFull, resumes } = fragments[i];
      if (isFull) text += `if (${isFull}) { ${resumes ? forgetOpen : ''} ${writeStop(i)} }`;
    }
    return text;
  }

  /** A loop's body, which reads one item and takes it through the stages from `from` on. */
  function writeBody(from: number, read: string, keepsIndex: boolean): string {
    let text = writeLimits(from) + read;
    for (let i = from; i < fragments.length; i++) {
      const inner = inners[i];
      text += fragments[i].step(item, () => writeStop(i), keepsIndex);
      if (!inner) continue;
      text += inner.choose(item, (method) => inner.begin(access.openResult(item, method)));
      const ways = inner.ways(item, '');
      const loopOver = (its: string): string => `for (;;) { ${writeBody(i + 1, its, keepsIndex)} }`;
      // Only the innermost loop has a copy for each way, or the text would double with each one.
      const loops = inners.slice(i + 1).some(Boolean)
        ? loopOver(writeBranches(ways, (way) => way.read))
        : writeBranches(ways, (way) => loopOver(way.read));
      return (isResuming ? `if (!${isResuming}) { ${text} }` : text) + loops;
    }
    if (isResuming) text = `${isResuming} = false; ${text} ${isResuming} = true;`;
    return handOver ? text + handOver(item) : text;
  }

  const close = innermostFirst.map((reader) => reader.close).join('');

  /** A stage that stops ends the pass, and closes what is open. */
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
    // Code that was lowered to ES5 closes an iterator also after its `next` has thrown.
    const rethrow = handOver ? `${thrown}; ${forgetOpen} throw ${error};` : `throw ${thrown};`;
    return `try { ${text} } catch (${error}) { ${rethrow} }`;
  }

  const starts = fragments.map(({ start }) => start);

  function writeCopy({ condition, read, mayBeOpen }: Way): Copy {
    // Beside a call of `next`, an index costs V8 nothing, and Bun is much slower without it.
    const keepsIndex = mayBeOpen && !handOver;
    const start = `${starts[0]} ${mayBeOpen ? access.starting : ''} ${starts.slice(1).join('')} ${stoppedAt && `${stoppedAt} = -1;`}`;
    const pass = writePass('for (;;)', 0, writeBody(0, read, keepsIndex), mayBeOpen || nests);
    const run =
      (isFlushing ? `if (!${isFlushing}) { ${pass} ${isFlushing} = true; }` : pass) +
      fragments.map((_, position) => writeFlush(position, keepsIndex)).join('');
    // A loop can take twice the time inside a `try` on V8, and even after one on SpiderMonkey.
    const guarded = (text: string): string => (mayBeOpen || nests ? closingOnError(text) : text);
    return handOver
      ? { condition, start: guarded(start), run: guarded(run) }
      : { condition, start: '', run: guarded(start + run) };
  }

  return {
    copies: access.ways(item, fragments[0].isSkipping).map(writeCopy),
    close: innermostFirst.length > 1 ? closingOnError(close) : close,
  };
}

/** Statements that run the stages over the source. The last fragment's `result` may follow them. */
export function writeRun(scope: Scope, access: Access, fragments: readonly Fragment[]): string {
  return access.opening + writeBranches(writeLoop(scope, access, fragments).copies, ({ run }) => run);
}
