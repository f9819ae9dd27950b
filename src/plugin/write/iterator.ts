// The iterator that `for…of` reads in place of a chain. No other code sees this iterator, so it needs no
// checks, and `next` can return the iterator itself as its result.
import type { Fragment } from '../../compile/fragment.js';
import { writeBranches, writeLoop, type LoopCopy } from '../../compile/loop.js';
import type { Access } from '../../compile/reader.js';
import type { Site } from './site.js';

/** Statements that return the iterator. */
export function writeIterator(site: Site, access: Access, fragments: readonly Fragment[]): string {
  const { copies, close } = writeLoop(
    site,
    access,
    fragments,
    (item) => `this.value = ${item}; return this;`,
  );
  const write = ({ start, run }: LoopCopy): string => `${start} return ${site.support('createIterator')}(
    function ${site.name}() { ${site.temporaries()} ${run} this.done = true; return this; },
    function () { ${close} return this; });`;
  return access.opening + writeBranches(copies, write);
}
