// Joins the fragments. In the text, `open` is the innermost open record, which is linked to the others.
// Whenever a stage runs, all of those lie before it, so whatever ends it closes them all.
import { openResult } from '../adapters/flat-map.js';
import { isObject, iteratorKey } from '../engine/intrinsics.js';
import { isPlainArray } from '../engine/native-iteration.js';
import { closeOnError, iteratorClose } from '../protocol/close.js';
import { syncFallback } from '../protocol/fallbacks.js';
import { fetchNextToResume, openToResume } from '../protocol/open-to-resume.js';
import { getIteratorDirect, getIteratorFromMethod, openSource } from '../protocol/open.js';
import type { IteratorRecord } from '../protocol/record.js';
import { DONE } from '../protocol/rule.js';
import type { Source } from '../protocol/types.js';
import type { Fragment } from './fragment.js';
import type { Scope } from './program.js';
import { isOverTypedArray, writeReader } from './read.js';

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
      if (fragments[i].flattens) return text + writeInnerLoop(i);
    }
    return text;
  }

  /** Reads to the end. `onEnd` says that the record is no longer open. */
  const writeLoop = (from: number, read: string, onEnd: string): string => `
    for (;;) {
      ${writeLimits(from)}
      ${read}
      ${writeSteps(from)}
    }
    ${onEnd}`;

  /** Reads the iterator method here, where the engine sees few kinds of source. A plain array needs no record. */
  const writeIfPlainArray = (subject: string): string => `
    method = ${scope.constant(isObject)}(${subject}) ? ${subject}[${scope.constant(iteratorKey)}] : undefined;
    if (${scope.constant(isPlainArray)}(${subject}, method))`;

  function writeInnerLoop(position: number): string {
    const record = scope.variable();
    const { array, start, fromArray, fromIterator } = writeReader(scope, record, '');
    const read = `if (${array} !== undefined) { ${fromArray} } else { ${fromIterator} }`;
    return `
      ${writeIfPlainArray('value')} ${array} = value;
      else {
        ${array} = undefined;
        ${record} = ${scope.constant(openResult)}(value, method);
        ${record}.closeNext = open;
        open = ${record};
      }
      ${start}
      ${writeLoop(position + 1, read, `if (${array} === undefined) open = open.closeNext;`)}`;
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
  const { array, start, fromArray, fromTypedArray, fromIterator } = writeReader(scope, 'record', isSkipping);
  const onEnd = 'open = undefined;';
  // Each kind of source gets a copy of the outer loop, so that an array's has no call that is not inlined.
  const loops = `
    if (${array} !== undefined) { ${writeLoop(0, fromArray, onEnd)} }
    else if (${scope.constant(isOverTypedArray)}(record, method)) { ${writeLoop(0, fromTypedArray, onEnd)} }
    else { ${writeLoop(0, fromIterator, onEnd)} }`;
  const openWithMethod = (source: Source<unknown>, method: unknown): IteratorRecord =>
    isObject(source)
      ? getIteratorFromMethod(source, method, name, 'source', syncFallback)
      : openSource(source, name);
  const openSourceText = resumes
    ? `record = ${scope.constant(openToResume)}(source, ${scope.constant(name)});`
    : `${writeIfPlainArray('source')} ${array} = source; else record = ${scope.constant(openWithMethod)}(source, method);`;
  return `
    var record, open, method, value, result, stoppedAt = -1;
    ${openSourceText}
    try {
      open = record;
      ${starts[0]}
      if (record !== undefined) {
        open = undefined;
        open = record = ${scope.constant(resumes ? fetchNextToResume : getIteratorDirect)}(record);
        ${array} = record.array;
      }
      ${starts.slice(1).join('\n')}
      ${start}
      ${writePass(loops)}
      ${fragments.map(writeFlush).join('')}
    } catch (error) {
      throw ${scope.constant(closeOnError)}(open, error);
    }
    return ${fragments[fragments.length - 1].result};`;
}
