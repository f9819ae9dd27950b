// Writes `thunk`. TypeScript sees only the last signature of an overloaded function that is passed as an argument, so
// `thunk` needs its own overload for each signature of our overloaded helpers.
import { typeList } from './helpers.js';
import { stageSignature } from './ops.js';

export function deriveThunk(helpers) {
  const overloads = helpers
    .filter(({ signatures }) => signatures.length > 1)
    .flatMap(({ name, signatures }) =>
      signatures.map((signature) => {
        const { typeParameters, parameters, result } = stageSignature({ isLazy: true }, signature);
        return `export function thunk${typeList(['Fn', ...typeParameters])}(helper: Exactly<Fn, typeof ${name}>, ${parameters}): ${result};`;
      }),
    );
  return `
    type Exactly<Fn, Wanted> = Fn & ((<X>() => X extends Fn ? 1 : 2) extends <X>() => X extends Wanted ? 1 : 2 ? unknown : never);

    /**
     * Makes a stage out of any function that takes the source first. The stage is
     * \`(source) => fn(source, ...args)\`, and it calls \`fn\` with \`null\` as its \`this\`.
     *
     * @example
     * import { pipe, take, thunk } from 'iterfuse';
     * [...pipe('abc', thunk(take, 2))]; // => ['a', 'b']
     */
    ${overloads.join('\n')}
    export function thunk<S, Args extends unknown[], R>(fn: (source: S, ...args: Args) => R, ...args: Args): (source: S) => R;
    export function thunk(fn: any, ...args: unknown[]): AnyStage {
      requireFunction('thunk', 'fn', fn);
      return (source) => callWithSource(fn, source, args);
    }`;
}
