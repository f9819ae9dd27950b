// A browser's own streams are released. pages.js serves this and the paths that it fetches.
import { chain } from '../../dist/esm/async.js';
import { runChecks } from './async-checks.js';

const exits = {
  'an early exit': (stream) => chain(stream).take(2).count(),
  "a callback's error": (stream) =>
    chain(stream)
      .forEach(() => Promise.reject(2))
      .catch((error) => error),
};

const exitChecks = Object.entries(exits).flatMap(([exit, run], i) => [
  [
    `a ReadableStream, after ${exit}`,
    async () => {
      let cancels = 0;
      const stream = new ReadableStream({
        pull: (controller) => controller.enqueue(1),
        cancel: () => void cancels++,
      });
      return [await run(stream), cancels, stream.locked];
    },
    [2, 1, false],
  ],
  [
    `a fetch body, after ${exit}`,
    async () => [await run((await fetch(`/endless${i}`)).body), await (await fetch('/dropped')).text()],
    [2, 'dropped'],
  ],
]);

const stalls = {
  'an abort': (body) => chain(body).abortable(AbortSignal.timeout(50)),
  'a time-out': (body) => chain(body).timeout(50),
};

const stallChecks = Object.entries(stalls).map(([cause, limit], i) => [
  `a stalled fetch body, after ${cause}`,
  async () => {
    const { body } = await fetch(`/stalled${i}`);
    const error = await limit(body)
      .count()
      .catch(({ name }) => name);
    // Firefox drops the connection of a cancelled body only when more data arrives.
    if (navigator.userAgent.includes('Firefox')) await fetch('/resume');
    return [error, body.locked, await (await fetch('/dropped')).text()];
  },
  ['TimeoutError', false, 'dropped'],
]);

runChecks([
  ...exitChecks,
  ...stallChecks,
  [
    'the lines of a fetch body',
    async () =>
      chain((await fetch('/lines')).body)
        .lines()
        .toArray(),
    ['é😀', 'end'],
  ],
  [
    'a fetch body with no async iterator, as in Safari',
    async () => {
      delete ReadableStream.prototype[Symbol.asyncIterator];
      delete ReadableStream.prototype.values;
      const { body } = await fetch('/endless');
      return [await chain(body).take(2).count(), body.locked, await (await fetch('/dropped')).text()];
    },
    [2, false, 'dropped'],
  ],
]);
