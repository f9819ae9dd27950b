// With the docs' own config, chains run as loops in each tool, and errors and reports lead to the user's lines.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect } from 'chai';
import { runPageInChromium } from '../engines/chromium.js';
import { chromiumBinary, nodeBinary } from '../engines/engines.js';
import { withServer } from '../support/server.js';
import { tool } from './project.js';
import {
  buildWith,
  bundlers,
  createApp,
  documentedArguments,
  node,
  outcomeIn,
  probe,
  probeImports,
  ranAsLoops,
  reportOn,
  tsx,
  withReport,
} from './setups.js';

const typesFor = (entry) => (entry.endsWith('ts') ? 'interface Row {\n  id: number;\n}' : '\n\n');

/** Its chain starts on line 5, and its callback throws on line 8. It prints that line first, and then the one of the last statement. */
const failing = (entry) => `${typesFor(entry)}
globalThis.run = (rows) => {
  return rows
    .values()
    .map((row) => {
      throw new Error(row);
    })
    .toArray();
};
const lineOf = ({ stack }) => console.log('line', /index\\.[jt]s:(\\d+)/.exec(stack)[1]);
try { run([1]); } catch (error) { lineOf(error); }
lineOf(new Error());
export {};`;

const linesIn = (output) => output.match(/(?<=^line )\d+/gm).map(Number);

for (const [name, { entry, maps }] of Object.entries(bundlers)) {
  describe(`the docs' config for ${name}`, () => {
    it('makes loops of a function chain, a method chain and named steps', () => {
      const app = buildWith(name, {
        [entry]: `${typesFor(entry)} ${probeImports} ${probe} console.log(outcome);`,
      });
      expect(outcomeIn(app.run([app.bundle()]))).to.deep.equal(ranAsLoops);
    });

    it("reports the user's line, and hands on a source map that leads there", () => {
      const app = buildWith(name, { [entry]: failing(entry) }, (config) =>
        withReport(config).replace(maps[0], maps.join('')),
      );
      expect(reportOn(entry, app.log)).to.deep.equal(['5: fused']);
      expect(linesIn(app.run(['--enable-source-maps', app.bundle()]))).to.deep.equal([8, 14]);
    });
  });
}

describe('iterfuse/register', () => {
  const launchers = { Node: [], tsx: [tsx] };
  for (const [name, launcher] of Object.entries(launchers)) {
    const args = [...launcher, ...documentedArguments(name)];

    for (const version of ['22', '24', '26']) {
      it(`makes loops in ${name}, on Node ${version}`, () => {
        const app = createApp(name, {
          'src/index.ts': `${typesFor('ts')} ${probeImports} ${probe} console.log(outcome);`,
        });
        const polyfill = version === '22' ? { NODE_OPTIONS: '--import iterfuse/polyfill' } : {};
        expect(outcomeIn(app.run(args, { binary: nodeBinary(version), env: polyfill }))).to.deep.equal(
          ranAsLoops,
        );
      });
    }

    it(`makes loops of CommonJS in ${name}`, () => {
      const imports = name === 'tsx' ? probeImports : `const { filter, map, toArray } = require('iterfuse');`;
      const app = createApp(name, {
        'package.json': '{}',
        'src/index.ts': `${typesFor('ts')} ${imports} ${probe} console.log(outcome);`,
      });
      expect(outcomeIn(app.run(args))).to.deep.equal(ranAsLoops);
    });

    for (const NODE_OPTIONS of ['', '--enable-source-maps']) {
      it(`leads to the user's lines in ${name}, with ${NODE_OPTIONS || 'no flag'}`, () => {
        const output = createApp(name, { 'src/index.ts': failing('ts') }).run(args, {
          env: { NODE_OPTIONS, ITERFUSE_REPORT: '1' },
        });
        expect([reportOn('index.ts', output), linesIn(output)]).to.deep.equal([['5: fused'], [8, 14]]);
      });
    }
  }
});

describe("the docs' config for Vite, in Chromium", () => {
  const report = `${probe}\nconsole.log('REPORT', outcome);`;
  const frameworks = {
    React: {
      'main.js': `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from './App.tsx';
        createRoot(document.body).render(createElement(App));`,
      'App.tsx': `${typesFor('ts')}\n${probeImports}\nexport default function App() { ${report} return <p>{outcome}</p>; }`,
    },
    Vue: {
      'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('body');`,
      'App.vue': `<template>\n  <p>{{ outcome }}</p>\n</template>\n<script setup>${probeImports}\n${report}</script>`,
    },
    'Vue in TypeScript': {
      'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('body');`,
      'App.vue': `<template>\n  <p>{{ outcome }}</p>\n</template>\n<script setup lang="ts">${probeImports}\n${report}</script>`,
    },
    Svelte: {
      'main.js': `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });`,
      'App.svelte': `<script lang="ts">${typesFor('ts')}\n${probeImports}\n${report}</script><p>{outcome}</p>`,
    },
  };
  const inOtherOrder = (config) => config.replace(/\[(\w+\(\)), (iterfuse.*?\))\]/, '[$2, $1]');

  for (const [name, files] of Object.entries(frameworks)) {
    const [component, text] = Object.entries(files)[1];
    const lineOf = (part) => text.slice(0, text.indexOf(part)).split('\n').length;
    function build(edit) {
      const page = { 'index.html': '<body><script type="module" src="main.js"></script></body>' };
      const app = createApp(`With ${name.split(' ')[0]}`, { ...page, ...files }, edit);
      return { ...app, log: app.run([tool('vite'), 'build']) };
    }

    it(`makes loops in a component of ${name}`, async () => {
      const { read } = build();
      const serve = ({ url }, response) => {
        const isScript = url.endsWith('.js');
        response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' });
        response.end(read(join('dist', isScript ? url : 'index.html')));
      };
      expect(
        outcomeIn(await withServer(serve, (url) => runPageInChromium(chromiumBinary, url))),
      ).to.deep.equal(ranAsLoops);
    });

    for (const sourcemap of [true, false])
      it(`reports the lines in a component of ${name}, in either order of the plugins, with sourcemap: ${sourcemap}`, () => {
        const { log } = build((config) =>
          inOtherOrder(withReport(config)).replace('default {', `$& build: { sourcemap: ${sourcemap} },`),
        );
        expect(reportOn(component, log).filter((line) => !line.includes('not'))).to.deep.equal([
          `${lineOf("spy('named')")}: fused`,
          `${lineOf("spy('functions')")}: fused`,
          `${lineOf("spy('methods')")}: fused`,
        ]);
      });
  }
});

describe("the docs' config for Next.js", () => {
  const component = (more = '') =>
    `${probeImports}\nexport default function Probe() { ${probe} return <><p id="outcome">{outcome}</p>${more}</>; }`;
  const files = {
    'app/layout.js':
      'export default function Layout({ children }) { return <html><body>{children}</body></html>; }',
    'app/page.js': `import Client from './client'; import { total } from './actions';\n${component('<Client action={total} />')}`,
    'app/client.js': `'use client';\nimport { useEffect } from 'react';\n${component().replace('return <>', "useEffect(() => console.log('REPORT', outcome), []); $&")}`,
    'app/actions.js': `'use server';\nexport async function total(rows) { return rows.values().reduce((a, b) => a + b, 0); }`,
  };
  const env = { NEXT_TELEMETRY_DISABLED: '1' };

  for (const flag of ['--turbopack', '--webpack']) {
    it(`makes loops in a server and a client component, with ${flag}`, async () => {
      const app = createApp('Next.js', files, withReport);
      const log = app.run([tool('next'), 'build', flag], { env });
      // With webpack, Next.js offers no source map for a server's file.
      expect(reportOn('actions.js', log).join()).to.match(
        flag === '--webpack' ? /^\d: fused$/ : /^2: fused$/,
      );
      const server = spawn(node, [tool('next'), 'start', '--hostname', '127.0.0.1', '--port', '0'], {
        cwd: app.folder,
        env: { ...process.env, ...env },
      });
      try {
        let output = '';
        while (!output.includes('Ready')) output += (await once(server.stdout, 'data'))[0];
        const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
        const html = await (await fetch(url)).text();
        expect(outcomeIn(html.replaceAll('&quot;', '"'))).to.deep.equal(ranAsLoops);
        expect(outcomeIn(await runPageInChromium(chromiumBinary, url))).to.deep.equal(ranAsLoops);
      } finally {
        server.kill();
      }
    });
  }
});
