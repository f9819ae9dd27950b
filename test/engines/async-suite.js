// run.js bundles it, and lowers it for the engines that have no `for await`.
import { chain, concat, mapConcurrent, peek, tee, toArray } from '../../dist/esm/async.js';
import { runChecks } from './async-checks.js';

async function* naturals(log = []) {
  try {
    for (let n = 1; ; n++) yield n;
  } finally {
    log.push('closed');
  }
}

runChecks([
  [
    'merge, lines and batch',
    () =>
      chain([['a\nb', '\n'], naturals()])
        .merge({ concurrency: 1 })
        .take(2)
        .lines()
        .batch({ size: 2, maxWait: Infinity })
        .toArray(),
    [['a', 'b']],
  ],
  [
    'peek, tee, flatMapConcurrent and a separator',
    async () => {
      const pair = await peek(naturals());
      const branches = tee(pair[1], 2, { maxAhead: 1 });
      const records = chain(branches[0])
        .flatMapConcurrent(async (n) => [n + ';'], { concurrency: 1 })
        .lines({ separator: ';' });
      return Promise.all([pair[0], records.toArray([0, 0]), toArray(branches[1], [0])]);
    },
    [[1], ['1', '2'], [1]],
  ],
  [
    'the main job',
    () =>
      chain(naturals())
        .filterMap(async (n) => (n === 2 ? undefined : n * 10))
        .slice(0, 3)
        .toArray([0, 0, 0, 7]),
    [10, 30, 40, 7],
  ],
  [
    'for await reads a helper, and break closes its source',
    async () => {
      const log = [];
      for await (const n of chain(naturals(log)).flatMap((each) => [each, -each]))
        if (log.push(n) === 3) break;
      return log;
    },
    [1, -1, 2, 'closed'],
  ],
  [
    "a callback's error closes the source",
    async () => {
      const log = [];
      await chain(naturals(log))
        .forEach(() => Promise.reject('failed'))
        .catch((error) => log.push(error));
      return log;
    },
    ['closed', 'failed'],
  ],
  [
    'overlapping reads',
    async () => {
      const helper = concat([Promise.resolve(0)], naturals());
      return (await Promise.all([helper.next(), helper.next()])).map((result) => result.value);
    },
    [0, 1],
  ],
  [
    'mapConcurrent',
    () =>
      toArray(
        mapConcurrent(naturals(), async (n) => -n, { concurrency: 2 }),
        [0, 0, 0],
      ),
    [-1, -2, -3],
  ],
  [
    // Hermes and Node 8 have none of their own.
    'a Symbol.asyncIterator that is shimmed late',
    () => {
      if (!Symbol.asyncIterator) Symbol.asyncIterator = Symbol.for('Symbol.asyncIterator');
      const helper = chain({ [Symbol.asyncIterator]: () => naturals() });
      return helper[Symbol.asyncIterator]().take(2).toArray();
    },
    [1, 2],
  ],
]);
