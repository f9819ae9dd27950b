import { expect } from 'chai';
import { handedOut, projectWithTools } from './project.js';

const library = `const lib = await import('iterfuse'), ops = await import('iterfuse/ops'); ${handedOut}`;

describe('sandboxes and frameworks', () => {
  let project;
  before(() => (project = projectWithTools()));

  it("SES hardens what we hand out, and reaches none of the user's objects", () => {
    const { items, frozen } = project.runModule(`import 'ses'; lockdown(); ${library}
      const { compile } = await import('iterfuse/compile');
      const [rows, fn, out] = [[1, 2], (n) => n * 2, [0, 0]];
      const iterators = Object.values(harden(handedOut(rows, fn)));
      const stages = harden([ops.map(fn), ops.toArray(out)]);
      const runs = harden([lib.pipeline(stages), compile(stages), lib.thunk(lib.toArray, out, fn)]);
      const items = [...iterators, ...runs.map((run) => run(rows))].map((iterator) => [...iterator]);
      console.log(JSON.stringify({ items, frozen: [rows, fn, out].filter(Object.isFrozen).length }));`);
    expect(items).to.deep.equal(Array(11).fill([2, 4]));
    expect(frozen).to.equal(0);
  });

  it('lockdown() deletes the methods that SES does not know, and the functions and chain stay', () => {
    const { methods, results } =
      project.runModule(`import 'iterfuse/polyfill'; import 'ses'; lockdown({ reporting: 'none' }); ${library}
      const methods = ['map', 'filterMap', 'slice', 'chunks', 'windows', 'includes', 'join'].filter((name) => name in [].keys());
      const results = [lib.chain([1, 2, 3]).filterMap(String).slice(1).chunks(2).join(), lib.toArray([1, 2], [0])];
      console.log(JSON.stringify({ methods, results }));`);
    expect([methods, results]).to.deep.equal([['map'], ['2,3', [1]]]);
  });

  const entries = ['polyfill', 'polyfill/standard', 'polyfill/extensions', 'polyfill/legacy'];
  for (const entry of [...entries, 'dist/polyfill.legacy.min.js']) {
    for (const load of ['await import', 'createRequire(import.meta.url)']) {
      it(`${entry} warns once after lockdown(), by ${load}`, () => {
        const warnings =
          project.runModule(`import 'ses'; import { createRequire } from 'node:module'; lockdown();
          const warnings = [], { log } = console;
          globalThis.console = { warn: (message) => warnings.push(message) };
          ${load}('iterfuse/${entry}');
          log(JSON.stringify(warnings));`);
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include('the built-ins are frozen');
      });
    }
  }

  it('Vue leaves them unwrapped, as it does built-in iterators, and watches nothing inside', () => {
    const { items, wrapped, changes } =
      project.runModule(`import { isProxy, reactive, ref, watch } from 'vue'; ${library}
      const state = reactive(handedOut());
      let changes = 0;
      watch(state, () => changes++, { deep: true, flush: 'sync' });
      const iterators = [...Object.values(state), ...Object.values(handedOut(reactive([1, 2]))).map((each) => ref(each).value)];
      const wrapped = iterators.filter(isProxy).length;
      console.log(JSON.stringify({ items: iterators.map((iterator) => [...iterator]), wrapped, changes }));`);
    expect(items).to.deep.equal(Array(16).fill([2, 4]));
    expect([wrapped, changes]).to.deep.equal([0, 0]);
  });
});
