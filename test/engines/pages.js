// The pages that load the scripts and the ES modules in a browser, served from this process on loopback.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fusedSample } from './fused-sample.js';

const root = new URL('../../', import.meta.url);

const start =
  '<script src="/test/engines/suite.js"></script><script src="/test/engines/random-chains.js"></script><script src="/start.js"></script>';
const generated = {
  // Each page starts with this script, which sends its report or its first error to the server.
  '/relay.js': `
    console.log = (body) => fetch('/report', { method: 'POST', body });
    onerror = (message, file, line) => console.log([message, file, line].join(':'));
    onunhandledrejection = ({ reason }) => console.log(String(reason));`,
  '/fused.html': '<script src="/fused.js"></script>',
  '/fused.js': fusedSample,
  '/start.js': 'var check = createChecks(), keysBefore = ownKeysOfObjectPrototype();',
  '/scripts.html': `${start}
    <script src="/dist/iterfuse.min.js"></script><script src="/dist/polyfill.legacy.min.js"></script>
    <script src="/scripts.js"></script>`,
  '/scripts.js':
    'testFunctions(check, iterfuse); testPolyfill(check, keysBefore, {}); console.log(check.report());',
  '/streams.html': '<script type="module" src="/test/engines/browser-streams.js"></script>',
  '/modules.html': `${start}<script type="module" src="/modules.js"></script>`,
  '/modules.js': `
    import * as lib from '/dist/esm/index.js';
    import '/dist/esm/polyfill.js';
    import { compile } from '/dist/esm/compile.js';
    import { filterMap, toArray } from '/dist/esm/ops.js';
    testFunctions(check, lib);
    testPolyfill(check, keysBefore, {});
    testRandomChains(check, lib, {});
    let tries = 0;
    window.Function = new Proxy(Function, { apply: (target, _, args) => (tries++, target(...args)) });
    for (let i = 0; i < 3; i++) {
      check('compile without unsafe-eval', () => compile(filterMap(tenfoldUnlessTwo), toArray())([1, 2, 3]), [10, 30]);
    }
    check('compile tries once', () => tries, 1);
    check('the policy is in force', () => Function(''), 'EvalError');
    console.log(check.report());`,
};

/** Resolves when the latest endless or stalled response has lost its reader. */
let dropped;
let stalled;

function serve({ url }, response) {
  if (url.startsWith('/endless')) {
    response.writeHead(200, { 'content-type': 'application/octet-stream' });
    const timer = setInterval(() => response.write('more'), 2);
    return (dropped = once(response, 'close').then(() => clearInterval(timer)));
  }
  if (url.startsWith('/stalled')) {
    response.writeHead(200, { 'content-type': 'application/octet-stream' }).write('start');
    stalled = response;
    return (dropped = once(response, 'close'));
  }
  if (url === '/lines') {
    // Cut inside the byte-order mark, a character and a line end.
    const bytes = [...Buffer.from('\ufeffé😀\r\nend', 'utf16le')];
    response.writeHead(200, { 'content-type': 'application/octet-stream' });
    const timer = setInterval(() => {
      if (bytes.length > 0) return response.write(Buffer.from(bytes.splice(0, 1)));
      clearInterval(timer);
      response.end();
    }, 2);
    return;
  }
  if (url === '/resume') return response.end(void stalled.write('more'));
  if (url === '/dropped') return dropped.then(() => response.end('dropped'));
  const isFile = /^\/(dist|test\/engines)\/[\w/.-]+\.js$/.test(url) && !url.includes('..');
  const body = generated[url] ?? (isFile ? readFileSync(new URL(`.${url}`, root)) : undefined);
  response.writeHead(body ? 200 : 404, {
    'content-type': url.endsWith('.html') ? 'text/html' : 'text/javascript',
    'content-security-policy': "script-src 'self'",
  });
  response.end(url.endsWith('.html') ? `<!doctype html><script src="/relay.js"></script>${body}` : body);
}

export const pages = ['scripts', 'modules', 'streams', 'fused'];

/** The report of one page. `open` shows a URL in a browser, and gives the function that closes the browser. */
export async function runPage(open, page) {
  const server = createServer((request, response) => {
    if (request.url !== '/report') return serve(request, response);
    text(request).then((report) => (server.emit('report', report), response.end()));
  });
  let close;
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const reported = once(server, 'report', { signal: AbortSignal.timeout(120_000) });
    const opened = open(`http://127.0.0.1:${server.address().port}/${page}.html`).then(
      (its) => (close = its),
    );
    const [[report]] = await Promise.all([reported, opened]);
    return report;
  } finally {
    await close?.();
    server.closeAllConnections();
    server.close();
  }
}
