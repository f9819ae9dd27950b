// A browser's own streams are released. chromium.js serves this and the two paths that it fetches.
import { chain } from '../../dist/esm/async.js';
import { runChecks } from './async-checks.js';

const exits = {
  'an early exit': (stream) => chain(stream).take(2).count(),
  "a callback's error": (stream) =>
    chain(stream)
      .forEach(() => Promise.reject(2))
      .catch((error) => error),
};

runChecks(
  Object.entries(exits).flatMap(([exit, run], i) => [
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
  ]),
);
