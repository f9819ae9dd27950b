// What the polyfill keeps and mends on engines that have helpers. Follows suite.js in the script.
/* oxlint-disable no-unused-vars */
/* global counter */
function snapshotNatives() {
  const { prototype } = Iterator;
  const log = [];
  try {
    prototype.map.call(counter(log), 42);
  } catch {
    // Only whether it closed matters.
  }
  const methods = Object.getOwnPropertyNames(prototype).map((name) => [name, prototype[name]]);
  return {
    Iterator,
    from: Iterator.from,
    methods,
    closes: log.includes('return'),
    concatCloses: 'concat' in Iterator && concatClosesFailedSource(),
  };
}

function replacedSince(before) {
  return before.methods.filter(([name, method]) => Iterator.prototype[name] !== method).map(([name]) => name);
}

function concatClosesFailedSource() {
  const log = [];
  const source = { ...counter(log), next: () => JSON.parse('') };
  try {
    Iterator.concat({ [Symbol.iterator]: () => source }).next();
  } catch {
    // Only whether it closed matters.
  }
  return log.includes('return');
}

const nativeChecks = {
  'Node 22'(check, before) {
    check('the engine has the fault', () => before.closes, false);
    check('the fault is gone', () => snapshotNatives().closes, true);
  },
  'Node 26'(check, before) {
    check('only the extended toArray is replaced', () => replacedSince(before), ['toArray']);
    check('the engine has the fault in concat', () => before.concatCloses, true);
    check('the fault is gone', concatClosesFailedSource, false);
    check('the statics stay', () => [Iterator === before.Iterator, Iterator.from === before.from], [
      true,
      true,
    ]);
  },
};
