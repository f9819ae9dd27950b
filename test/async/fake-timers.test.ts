import { expect } from 'chai';
import { execute, nodeBinary } from '../engines/engines.js';

describe('with fake timers, advancing by maxWait or the time-out is enough', () => {
  for (const [engine, binary] of Object.entries({
    'this Node': process.execPath,
    'Node 24': nodeBinary(24),
  })) {
    for (const fake of ['node:test', 'sinon', 'sinon with the real clock']) {
      (binary ? it : it.skip)(`${fake}, on ${engine}`, () => {
        expect(JSON.parse(execute(binary, ['test/support/fake-timer-checks.js', fake]))).to.deep.equal({
          timeouts: Array(3).fill('TimeoutError'),
          batches: ['1,2', '3,4,5'],
          firstBatch: [1],
          acrossInstall: 2,
        });
      });
    }
  }
});
