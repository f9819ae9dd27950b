// Joins the fragments. In the text, `open` is the innermost open record, which is linked to the others.
// Whenever a stage runs, all of those lie before it, so whatever ends it closes them all.
import { closeOnError, iteratorClose } from '../protocol/close.js';
import { fetchNextToResume, openToResume } from '../protocol/open-to-resume.js';
import { getIteratorDirect, openSource } from '../protocol/open.js';
import { DONE } from '../protocol/rule.js';
import type { Fragment } from './fragment.js';
import type { Scope } from './program.js';
import { writeReader } from './read.js';

/** The body of a function of `source`. `name` is the first stage's, which is the one that opens it. */
export function writeRun(scope: Scope, name: string, fragments: readonly Fragment[]): string {
  const writeStop = (position: number): string => `stoppedAt = ${position}; break pass;`;

  /** As in a chain of helpers, the last stage is asked first. */
  function writeLimits(from: number): string {
    let text = '';
    for (let i = fragments.length - 1; i >= from; i--) {
      const { isFull, resumes } = fragments[i];
      if (isFull) text += `if (${isFull}) { ${resumes ? 'open = undefined;' : ''} ${writeStop(i)} }`;
    }
    return text;
  }

  /** Takes one item through the stages from `from` on. */
  function writeSteps(from: number): string {
    let text = '';
    for (let i = from; i < fragments.length; i++) {
      text += fragments[i].step(writeStop(i));
      if (fragments[i].open) return text + writeInnerLoop(i);
    }
    return text;
  }

  /** Reads the record `open` to its end. One that ends or throws is no longer open. */
  const writeLoop = (from: number, read: string): string => `
    for (;;) {
      ${writeLimits(from)}
      try { ${read} } catch (error) { open = open.closeNext; throw error; }
      ${writeSteps(from)}
    }
    open = open.closeNext;`;

  function writeInnerLoop(position: number): string {
    const record = scope.variable();
    const { start, isArray, fromArray, fromIterator } = writeReader(scope, record, '');
    return `
      ${record} = ${fragments[position].open}(value);
      ${record}.closeNext = open;
      open = ${record};
      ${start}
      ${writeLoop(position + 1, `if (${isArray}) { ${fromArray} } else { ${fromIterator} }`)}`;
  }

  /** A stage that stops ends the pass, and closes what is open. The stages after it may still flush. */
  const writePass = (loop: string): string => `
    pass: { ${loop} }
    if (open !== undefined) { result = open; open = undefined; ${scope.constant(iteratorClose)}(result); }`;

  const writeFlush = ({ flush }: Fragment, position: number): string =>
    flush &&
    writePass(`
      while (stoppedAt < ${position}) {
        ${writeLimits(position + 1)}
        if ((value = ${flush}()) === ${scope.constant(DONE)}) break;
        ${writeSteps(position + 1)}
      }`);

  const { resumes, isSkipping } = fragments[0];
  const starts = fragments.map(({ start }) => start);
  const { start, isArray, fromArray, fromIterator } = writeReader(scope, 'record', isSkipping);
  // An array gets a copy of the outer loop, which then has no call that is not inlined.
  const loops = `if (${isArray}) { ${writeLoop(0, fromArray)} } else { ${writeLoop(0, fromIterator)} }`;
  return `
    var value, result, stoppedAt = -1;
    var record = ${scope.constant(resumes ? openToResume : openSource)}(source, ${scope.constant(name)}), open = record;
    try {
      ${starts[0]}
      open = undefined;
      open = record = ${scope.constant(resumes ? fetchNextToResume : getIteratorDirect)}(record);
      ${starts.slice(1).join('\n')}
      ${start}
      ${writePass(loops)}
      ${fragments.map(writeFlush).join('')}
    } catch (error) {
      throw ${scope.constant(closeOnError)}(open, error);
    }
    return ${fragments[fragments.length - 1].result};`;
}
