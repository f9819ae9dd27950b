import { expect } from 'chai';
import { build, runNode } from './transform.js';

const prelude = `
  const outcomeOf = (action) => { try { return action(); } catch (error) { return String(error); } };
  const print = (...values) => console.log(JSON.stringify(values));`;

/** What the first of `files` prints, which must not depend on the plugin. Every chain must be fused. */
export function printedBy(files, { node = process.execPath, ...options } = {}) {
  const all = Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name, code.replace('PRELUDE', prelude)]),
  );
  const [plain, fused] = [true, false].map((isPlain) => build(all, { isPlain, ...options }));
  expect(new Set(fused.verdicts)).to.have.all.keys('fused');
  const [expected, actual] = [plain, fused].map(({ main }) => runNode([main], node));
  expect(actual).to.deep.equal(expected);
  return actual;
}
