// The signatures of `thunk`.
import { typeList } from './helpers.js';
import { stageSignature } from './ops.js';

export function deriveThunk(helpers) {
  const overloads = helpers
    .filter(({ signatures }) => signatures.length > 1)
    .flatMap(({ name, signatures }) =>
      signatures.map((signature) => {
        const { typeParameters, parameters, result } = stageSignature({ isLazy: true }, signature);
        return `${typeList(['Fn', ...typeParameters])}(helper: Exactly<Fn, typeof ${name}>, ${parameters}): ${result};`;
      }),
    );
  return `
    type Exactly<Fn, Wanted> = Fn & ((<X>() => X extends Fn ? 1 : 2) extends <X>() => X extends Wanted ? 1 : 2 ? unknown : never);

    /** TypeScript sees only the last signature of an overloaded argument, so our overloaded helpers are listed. */
    export interface Thunk {
      ${overloads.join('\n')}
      <S, Args extends unknown[], R>(fn: (source: S, ...args: Args) => R, ...args: Args): (source: S) => R;
    }`;
}
