// The bodies of HTTP requests and responses as sources.
import { once } from 'node:events';
import { get, request } from 'node:http';
import { expect } from 'chai';
import * as lib from '../../src/async/index.js';
import { forbidUnhandledRejections, rejectionOf, settle } from '../support/async-spy.js';
import { closed, withServer } from '../support/server.js';

const { abortable, chain, first, mapConcurrent, take, toArray } = lib;

describe('on a loopback server', () => {
  forbidUnhandledRejections();

  const bodies = {
    'a fetch body': async (url) => (await fetch(url)).body,
    'an HTTP response': async (url) => (await once(get(url), 'response'))[0],
  };
  for (const [kind, open] of Object.entries(bodies)) {
    it(`an abort drops the connection of ${kind} that has stalled`, async () => {
      let dropped;
      const stall = (_, response) => ((dropped = closed(response)), response.write('start'));
      await withServer(stall, async (url) => {
        const body = await open(url);
        const error = await rejectionOf(toArray(abortable(body, AbortSignal.timeout(30))));
        await dropped;
        expect([error.name, !!body.locked]).to.deep.equal(['TimeoutError', false]);
      });
    });
  }

  const readers = {
    'only the first chunk': first,
    'no chunk': (body) => toArray(take(body, 0)),
    'the first chunk, and reads ahead': (body) => first(mapConcurrent(body, settle, { concurrency: 2 })),
    'chunks until a time-out': (body) => rejectionOf(toArray(lib.timeout(body, 20))),
  };
  for (const [what, read] of Object.entries(readers)) {
    it(`a server that takes ${what} of a request can still reply`, () =>
      withServer(
        (body, response) => read(body).then(() => response.end(`destroyed: ${body.destroyed}`)),
        async (url) => {
          const upload = request(url, { method: 'POST' });
          upload.write('start');
          const [response] = await once(upload, 'response');
          expect(await lib.join(response, '')).to.equal('destroyed: true');
          upload.destroy();
        },
      ));
  }

  it("a Response from mapConcurrent can be read, and the others' calls are aborted", () =>
    withServer(
      ({ url }, response) => url === '/ok' && (response.write('a'), setTimeout(() => response.end('b'), 20)),
      async (url) => {
        const signals = [];
        const load = (path, _, signal) => (signals.push(signal), fetch(url + path, { signal }));
        const response = await chain(['ok', 'stalls'])
          .mapConcurrent(load, { concurrency: 2 })
          .find(({ ok }) => ok);
        expect([await response.text(), ...signals.map(({ aborted }) => aborted)]).to.deep.equal([
          'ab',
          false,
          true,
        ]);
      },
    ));
});
