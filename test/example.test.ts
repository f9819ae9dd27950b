import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';

const run = (folder) => spawnSync(process.execPath, ['examples/file-sizes.js', folder], { encoding: 'utf8' });

describe('the example', () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'iterfuse-example-'));
    mkdirSync(join(folder, 'b'));
    for (const [name, size] of Object.entries({ a: 1, 'b/x': 0, 'b/y': 30, c: 4 }))
      writeFileSync(join(folder, name), 'x'.repeat(size));
  });
  after(() => rmSync(folder, { recursive: true }));

  it('shows the same sizes with functions and with methods', () => {
    const lines = run(folder).stdout.match(/(?<=: {2}).*/g);
    expect(lines).to.deep.equal(['1 0 30 4', '0 30 4', '1 0 30 4', '0 30 4']);
  });

  it('says what is wrong with a path that is no folder', () => {
    for (const [name, message] of Object.entries({
      a: 'is not a folder',
      missing: 'no such file or directory',
    })) {
      const { status, stderr } = run(join(folder, name));
      expect([status, stderr.trim().split('\n').length]).to.deep.equal([1, 1]);
      expect(stderr).to.include(message);
    }
  });
});
