import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { deriveFiles } from '../scripts/derive/index.js';

describe('the derived files', () => {
  it('are in step with the helpers: run `npm run derive` if not', async () => {
    const files = await deriveFiles();
    expect(files).to.include.keys('src/compose/ops/stages.generated.ts');
    for (const [path, text] of Object.entries(files)) expect(readFileSync(path, 'utf8'), path).to.equal(text);
  });
});
