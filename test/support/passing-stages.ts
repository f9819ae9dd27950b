import { chain, peek, tee } from '../../src/async/index.js';

/** Async stages for random chains. Each passes on all that it gets, in some order, so a whole run has a known total. */
export const passingStages = {
  map: (items, { work }) => items.map(work),
  chunks: (items, { n }) => items.chunks(n).flatMap((some) => some),
  slice: (items) => items.slice(-999),
  flatMap: (items, { inner }) => items.flatMap(inner),
  mapConcurrent: (items, { work, n, flag }) => items.mapConcurrent(work, { concurrency: n, ordered: flag }),
  abortable: (items, { signal }) => items.abortable(signal),
  timeout: (items, { timeLimit }) => items.timeout(timeLimit),
  batch: (items, { n, time }) => items.batch({ size: n, maxWait: time }).flatMap((some) => some),
  merge: (items, { inner, n, flag }) => items.map(inner).merge({ concurrency: flag ? n : Infinity }),
  flatMapConcurrent: (items, { work, inner, n }) =>
    items.flatMapConcurrent((item, index) => work(item, index).then(inner), { concurrency: n }),
  // The second branch gives nothing, and with `flag` it leaves early.
  tee(items, { n, flag }) {
    const [kept, other] = tee(items, 2, { maxAhead: n });
    return chain([
      kept,
      chain(other)
        .take(flag ? n : Infinity)
        .filter(() => false),
    ]).merge();
  },
  // In an array, so that a close waits for no head, and reaches the helper when it comes.
  peek: (items, { headCount }) => chain([peek(items, headCount).then(([, all]) => all)]).merge(),
  lines: (items) =>
    items
      .flatMap((n) => [`${n}\r`, '\n'])
      .lines()
      .map(Number),
};
