import { numbers } from '../data.js';

async function* streamNumbers() {
  for (let i = 0; i < numbers.length; i++) yield numbers[i];
}

export const CONCURRENCY = 8;

export const workloads = {
  /** `map`, `filter`, `map` and `reduce`. */
  fold: (run) => run(streamNumbers()),
  /** The same three stages, read by `for await`. */
  forAwait: (run) => sumWithForAwait(run(streamNumbers())),
  concurrent: (run) => sumWithForAwait(run(streamNumbers(), async (n) => n + 1)),
};

async function sumWithForAwait(source) {
  let sum = 0;
  for await (const n of source) sum += n;
  return sum;
}
