// The iterator that `for…of` reads in place of a chain. Nobody else sees it, so it needs no checks, and is its own result.
import type { Fragment } from '../../compile/fragment.js';
import { writeLoop } from '../../compile/loop.js';
import type { Access } from '../../compile/reader.js';
import type { Site } from './site.js';

/** Statements that return it. */
export function writeIterator(site: Site, access: Access, fragments: readonly Fragment[]): string {
  const { start, copies, close } = writeLoop(
    site,
    access,
    fragments,
    (item) => `this.value = ${item}; return this;`,
  );
  const nexts = copies.map(
    ({ condition, run }) =>
      `${condition && `${condition} ?`} function ${site.name}() { ${site.temporaries()} ${run} this.done = true; return this; }`,
  );
  return `${start} return ${site.support('createIterator')}(${nexts.join(' : ')}, function () { ${close} return this; });`;
}
