import { expect } from 'chai';
import { compilers, typeErrors } from '../support/compilers.js';

describe('the built types', () => {
  for (const [version, compiler] of Object.entries(compilers)) {
    it(`infer as asserted on TypeScript ${version}`, () => {
      expect(typeErrors(compiler, ['-p', 'test/types'])).to.equal('');
    });
  }
});
