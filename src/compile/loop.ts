// Joins the fragments. Whenever a stage runs, all that is open lies before it, so whatever ends it closes them all.
import { completeRule, Yield, type Rule } from '../protocol/rule.js';
import type { Fragment } from './fragment.js';
import { createReader, type Access, type Way } from './reader.js';
import type { Scope } from './scope.js';

/** Each `flatMap` nests a loop, on which parsers recurse, and each `flush` repeats the text after it. */
export const MAX_LOOPS = 32;

export function addsLoop(rule: Rule<never, unknown>): boolean {
  const { yields, flush } = completeRule(rule);
  return yields === Yield.ItemsOfResult || !!flush;
}

const writeBranches = (ways: readonly Way[], write: (read: string) => string): string =>
  ways.map(({ condition, read }) => `${condition && `if (${condition})`} { ${write(read)} }`).join(' else ');

/** Statements that run the stages over the source. The last fragment's `result` may follow them. */
export function writeRun(scope: Scope, access: Access, fragments: readonly Fragment[]): string {
  const item = scope.variable('item');
  const outer = createReader(scope, access);
  const inners = fragments.map(
    ({ flattens }) =>
      flattens && createReader(scope, { name: 'flatMap', takesArrays: true, takesTypedArrays: false }),
  );
  const innermostFirst = inners.reduce((all, inner) => (inner ? [inner].concat(all) : all), [outer]);
  /** The position of the last stage that has ended. Only those after it still flush. */
  const stoppedAt = fragments.some(({ flush }) => flush) ? scope.variable('stoppedAt') : '';
  let mayStop = false;

  function writeStop(position: number): string {
    mayStop = true;
    return `${stoppedAt && `${stoppedAt} = ${position};`} break pass;`;
  }

  /** As in a chain of helpers, the last stage is asked first. */
  function writeLimits(from: number): string {
    let text = '';
    for (let i = fragments.length - 1; i >= from; i--) {
      const { isFull, resumes } = fragments[i];
      const leaveOpen = resumes ? innermostFirst.map(({ open }) => `${open} = undefined;`).join('') : '';
      if (isFull) text += `if (${isFull}) { ${leaveOpen} ${writeStop(i)} }`;
    }
    return text;
  }

  /** Takes one item through the stages from `from` on. */
  function writeSteps(from: number): string {
    let text = '';
    for (let i = from; i < fragments.length; i++) {
      const inner = inners[i];
      text += fragments[i].step(item, () => writeStop(i));
      if (!inner) continue;
      text += inner.choose(item, (method) => inner.begin(access.openResult(item, method)));
      return (
        text +
        writeLoop(
          i + 1,
          writeBranches(inner.ways(item, ''), (read) => read),
        )
      );
    }
    return text;
  }

  const writeLoop = (from: number, read: string): string =>
    `for (;;) { ${writeLimits(from)} ${read} ${writeSteps(from)} }`;

  const error = scope.variable('error');
  const closingOnError = (text: string): string => `try { ${text} } catch (${error}) {
    throw ${innermostFirst.reduce((thrown, { open }) => `${scope.support('abandon')}(${open}, ${thrown})`, error)};
  }`;

  /** A stage that stops ends the pass, and closes what is open. */
  function writePass(writeBody: () => string): string {
    mayStop = false;
    const body = writeBody();
    return mayStop ? `pass: ${body} ${innermostFirst.map(({ close }) => close).join('')}` : body;
  }

  const writeFlush = ({ flush }: Fragment, position: number): string =>
    flush &&
    writePass(
      () => `while (${stoppedAt} < ${position}) {
        ${writeLimits(position + 1)}
        if ((${item} = ${flush}()) === ${scope.support('DONE')}) break;
        ${writeSteps(position + 1)}
      }`,
    );

  const starts = fragments.map(({ start }) => start);
  // A source whose `next` cannot be fetched is not closed.
  const startSource = `if ((${item} = ${outer.open}) !== undefined) { ${outer.open} = undefined; ${outer.begin(access.start(item))} }`;

  /** Each kind of source gets a copy of the outer loop, so that what the engine learns of one does not slow another. */
  const writeWhole = (ways: readonly Way[], afterFirstRule: string): string => `
    ${starts[0]} ${afterFirstRule} ${starts.slice(1).join('')}
    ${stoppedAt && `${stoppedAt} = -1;`}
    ${writePass(() => writeBranches(ways, (read) => writeLoop(0, read)))}
    ${fragments.map(writeFlush).join('')}`;

  const ways = outer.ways(item, fragments[0].isSkipping);
  const opening = access.open(outer);
  if (!access.takesArrays || innermostFirst.length > 1)
    return opening + closingOnError(writeWhole(ways, startSource));
  // A run over an array alone has nothing to close, and V8 can take twice the time for it inside a `try`.
  const { condition, read } = ways[0];
  return `${opening}
    if (${condition}) { ${writeWhole([{ condition: '', read }], '')} }
    else ${closingOnError(writeWhole(ways.slice(1), startSource))}`;
}
