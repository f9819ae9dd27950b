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
  lines: (items) =>
    items
      .flatMap((n) => [`${n}\r`, '\n'])
      .lines()
      .map(Number),
};
