import { numbers } from '../data.js';

async function* streamNumbers(start = 0, step = 1) {
  for (let i = start; i < numbers.length; i += step) yield numbers[i];
}

export const CONCURRENCY = 8;
export const BATCH = { size: 100, maxWait: 1000 };

export const workloads = {
  /** A chain of `map`, `filter`, `map` and `reduce`. */
  fold: (run) => run(streamNumbers()),
  /** The `map`, `filter` and `map` of `fold`, read by `for await` instead of `reduce`. */
  forAwait: (run) => sumWithForAwait(run(streamNumbers())),
  concurrent: (run) => sumWithForAwait(run(streamNumbers(), async (n) => n + 1)),
  merge: (run) => sumWithForAwait(run([0, 1, 2, 3].map((start) => streamNumbers(start, 4)))),
  /** Two branches, read concurrently. */
  tee: (run) => Promise.all(run(streamNumbers()).map(sumWithForAwait)),
  async batch(run) {
    let sum = 0;
    for await (const some of run(streamNumbers())) sum += some[0] + some.length;
    return sum;
  },
};

async function sumWithForAwait(source) {
  let sum = 0;
  for await (const n of source) sum += n;
  return sum;
}
