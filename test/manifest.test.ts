import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { manifestFields } from '../scripts/entries.js';

describe('package.json', () => {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

  it('is in step with scripts/entries.js: run `npm run derive` if not', () => {
    expect(manifest).to.deep.include(manifestFields());
  });

  it('has core-js as its one runtime dependency', () => {
    expect(Object.keys(manifest.dependencies)).to.deep.equal(['core-js']);
  });
});
