// The text that opens a source, reads it, and closes it.
import type { Scope } from './scope.js';

/** How a loop gets at its sources. */
export interface Access {
  /** The helper that opens the source. */
  readonly name: string;
  /** Whether the source may be an array to read in place. */
  readonly takesArrays: boolean;
  /** Whether it may be a typed array, to read by index. */
  readonly takesTypedArrays: boolean;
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
  takesTypedArrays: !resumes,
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

/** Where `condition` holds, `read` reads into the variable `item`, or leaves the loop. The last way has no condition. */
export type Way = { readonly condition: string; readonly read: string };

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
  /** The kinds of source that it reads, the likeliest first. While `isSkipping`, a result's value is not read. */
  ways(item: string, isSkipping: string): Way[];
  readonly close: string;
}

export function createReader(
  scope: Scope,
  { name, takesArrays, takesTypedArrays }: Pick<Access, 'name' | 'takesArrays' | 'takesTypedArrays'>,
): Reader {
  const open = scope.variable('open');
  const iterator = scope.variable('iterator');
  const next = scope.variable('next');
  const step = scope.variable('step');
  const array = takesArrays ? scope.variable('array') : '';
  const typed = takesTypedArrays ? scope.variable('typed') : '';
  const position = array && scope.variable('position');

  const takeArray: Reader['takeArray'] = (expression, otherwise) =>
    `${position} = 0; if ((${array} = ${expression}) === undefined) { ${otherwise} }`;

  // The method is read here, where the engine sees few kinds of source.
  const choose: Reader['choose'] = (value, otherwise) => {
    const method = scope.variable('method');
    const takeTyped = typed && `if (${scope.support('isTypedValues')}(${method})) ${typed} = ${value};`;
    return `${method} = ${scope.support('isObject')}(${value}) ? ${value}[${scope.support('iteratorKey')}] : undefined;
      ${takeArray(`${scope.support('isPlainArray')}(${value}, ${method}) ? ${value} : undefined`, otherwise(method) + takeTyped)}`;
  };

  function ways(item: string, isSkipping: string): Way[] {
    const call = `${scope.support('call')}(${next}, ${iterator})`;
    const fromArray = `if (${position} < ${array}.length) ${item} = ${array}[${position}++]; else break;`;
    // At the end, the iterator throws if the buffer is detached or has shrunk from under it.
    const fromTyped = `if ((${item} = ${typed}[${position}++]) === undefined) { ${open} = undefined; ${call}; break; }`;
    // The standard calls the `next` that it first found. An engine inlines only a call that names it.
    const fromIterator = `
      ${open} = undefined;
      ${step} = ${iterator}.next === ${next} ? ${iterator}.next() : ${call};
      if (${step}.done) break;
      ${isSkipping && `if (!(${isSkipping}))`} ${item} = ${step}.value;
      ${open} = ${iterator};`;
    const inPlace = (variable: string, read: string): Way[] =>
      variable ? [{ condition: `${variable} !== undefined`, read }] : [];
    return inPlace(array, fromArray).concat(inPlace(typed, fromTyped), {
      condition: '',
      read: fromIterator,
    });
  }

  return {
    open,
    choose,
    takeArray,
    begin: (expression) => `${open} = ${iterator} = ${expression}; ${next} = ${iterator}.next;`,
    ways,
    close: `if (${open} !== undefined) { ${open} = undefined; ${scope.support('close')}(${iterator}, '${name}'); }`,
  };
}
