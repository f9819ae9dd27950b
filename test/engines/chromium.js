// Loads the scripts and the ES modules in real pages, served from this process on loopback.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';

const root = new URL('../../', import.meta.url);

const start =
  '<script src="/test/engines/suite.js"></script><script src="/test/engines/random-chains.js"></script><script src="/start.js"></script>';
const generated = {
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

function serve({ url }, response) {
  if (url.startsWith('/endless')) {
    response.writeHead(200, { 'content-type': 'application/octet-stream' });
    const timer = setInterval(() => response.write('more'), 2);
    return (dropped = once(response, 'close').then(() => clearInterval(timer)));
  }
  if (url.startsWith('/stalled')) {
    response.writeHead(200, { 'content-type': 'application/octet-stream' }).write('start');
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
  if (url === '/dropped') return dropped.then(() => response.end('dropped'));
  const isFile = /^\/(dist|test\/engines)\/[\w/.-]+\.js$/.test(url) && !url.includes('..');
  const body = generated[url] ?? (isFile ? readFileSync(new URL(`.${url}`, root)) : undefined);
  response.writeHead(body ? 200 : 404, {
    'content-type': url.endsWith('.html') ? 'text/html' : 'text/javascript',
    'content-security-policy': "script-src 'self'",
  });
  response.end(body);
}

/** What a tab prints from the start of `visit` up to its report or first error. */
async function outputOf(executablePath, visit) {
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    const tab = await browser.newPage();
    const lines = [];
    tab.on('console', (message) => lines.push(message.text()));
    const ended = Promise.race([
      tab.waitForEvent('console', (message) => message.text().startsWith('REPORT')),
      new Promise((_, reject) => tab.on('pageerror', reject)),
    ]);
    await Promise.all([visit(tab), ended]);
    return lines.join('\n');
  } finally {
    await browser.close();
  }
}

export const runPageInChromium = (executablePath, url) => outputOf(executablePath, (tab) => tab.goto(url));

export const runScriptInChromium = (executablePath, path) =>
  outputOf(executablePath, (tab) => tab.addScriptTag({ path }));

/** What the suite prints in one of the generated pages. */
export async function runInChromium(executablePath, page) {
  const server = createServer(serve).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    return await outputOf(executablePath, (tab) =>
      tab.goto(`http://127.0.0.1:${server.address().port}/${page}.html`),
    );
  } finally {
    server.close();
  }
}
