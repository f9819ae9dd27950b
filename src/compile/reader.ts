// The text that opens a source, reads it, and closes it.
import type { Scope } from './scope.js';

/** How a loop gets at its sources. */
export interface Access {
  /** The helper that opens the source. */
  readonly name: string;
  /** Whether the source may be an array to read in place. */
  readonly takesArrays: boolean;
  /** Statements that give `reader` its array, or put in its `open` what to close if the first stage refuses its arguments. */
  open(reader: Reader): string;
  /** An expression for the iterator to read, given that. */
  start(opened: string): string;
  /** The same for a result of `flatMap`, whose iterator method is in `method`. */
  openResult(result: string, method: string): string;
}

/** As the functions get at theirs. `resumes` is that of the first stage's rule. */
export const accessAsFunction = (scope: Scope, name: string, source: string, resumes: boolean): Access => ({
  name,
  takesArrays: !resumes,
  open: ({ open, choose }) =>
    resumes
      ? `${open} = ${scope.support('openToResume')}(${source}, '${name}');`
      : choose(
          source,
          (method) => `${open} = ${scope.support('openSource')}(${source}, ${method}, '${name}');`,
        ),
  start: (opened) => `${scope.support('startSource')}(${opened})`,
  openResult: (result, method) => `${scope.support('openResult')}(${result}, ${method})`,
});

/** One source's variables, and statements over them. */
export interface Reader {
  /** The variable that holds what there is to close. An iterator that has ended or thrown is not in it. */
  readonly open: string;
  /** Takes the variable `value` if it is a plain array, and else runs `otherwise`. */
  choose(value: string, otherwise: (method: string) => string): string;
  /** Takes the array that `expression` gives, or runs `otherwise` if that is undefined. */
  takeArray(expression: string, otherwise: string): string;
  /** Goes on to read the iterator that `expression` gives. */
  begin(expression: string): string;
  /** Reads into the variable `item`, or leaves the loop. While `isSkipping`, a result's value is not read. */
  read(item: string, isSkipping: string): string;
  readonly close: string;
}

export function createReader(scope: Scope, name: string, takesArrays: boolean): Reader {
  const open = scope.variable('open');
  const iterator = scope.variable('iterator');
  const next = scope.variable('next');
  const step = scope.variable('step');
  const array = takesArrays ? scope.variable('array') : '';
  const position = array && scope.variable('position');

  const takeArray: Reader['takeArray'] = (expression, otherwise) =>
    `${position} = 0; if ((${array} = ${expression}) === undefined) { ${otherwise} }`;

  // The method is read here, where the engine sees few kinds of source.
  const choose: Reader['choose'] = (value, otherwise) => {
    const method = scope.variable('method');
    return `${method} = ${scope.support('isObject')}(${value}) ? ${value}[${scope.support('iteratorKey')}] : undefined;
      ${takeArray(`${scope.support('isPlainArray')}(${value}, ${method}) ? ${value} : undefined`, otherwise(method))}`;
  };

  // The standard calls the `next` that it first found. An engine inlines only a call that names it.
  const readIterator: Reader['read'] = (item, isSkipping) => `
    ${open} = undefined;
    ${step} = ${iterator}.next === ${next} ? ${iterator}.next() : ${scope.support('call')}(${next}, ${iterator});
    if (${step}.done) break;
    ${isSkipping && `if (!(${isSkipping}))`} ${item} = ${step}.value;
    ${open} = ${iterator};`;

  const readEither: Reader['read'] = (item, isSkipping) => `
    if (${array} !== undefined) {
      if (!(${position} < ${array}.length)) break;
      ${item} = ${array}[${position}++];
    } else { ${readIterator(item, isSkipping)} }`;

  return {
    open,
    choose,
    takeArray,
    begin: (expression) => `${open} = ${iterator} = ${expression}; ${next} = ${iterator}.next;`,
    read: array ? readEither : readIterator,
    close: `if (${open} !== undefined) { ${open} = undefined; ${scope.support('close')}(${iterator}, '${name}'); }`,
  };
}
