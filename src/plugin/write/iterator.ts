// Generates the iterator that replaces the chain in `for (const x of chain)`. Its `next` runs the chain's loop up to
// the next item. No code but that `for…of` can reach the iterator. So the iterator needs no checks against misuse, and
// can serve as its own `{ value, done }` result.
import type { Fragment } from '../../compile/fragment.js';
import { writeBranches, writeLoop, type LoopCopy } from '../../compile/loop.js';
import type { Access } from '../../compile/reader.js';
import type { Site } from './site.js';

/** Returns statements that open the chain's source and return the iterator. */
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
