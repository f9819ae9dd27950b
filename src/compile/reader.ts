// The text that opens a source, reads it, and closes it.
import type { Scope } from './scope.js';

/** Where `condition` holds, `read` reads into the variable `item`, or leaves the loop. The last way has no condition. */
export type Way = { readonly condition: string; readonly read: string; readonly mayBeOpen: boolean };

/** A source, as a loop sees it. */
export interface Reader {
  /** The variable that holds what there is to close. An iterator that has ended or thrown is not in it. */
  readonly open: string;
  readonly close: string;
  /** The kinds of source that it reads, the likeliest first. While `isSkipping`, a result's value is not read. */
  ways(item: string, isSkipping: string): Way[];
}

/** A chain's own source, and the statements that get at it. */
export interface Access extends Reader {
  /** Runs before the first stage checks its arguments, and `starting` after that. */
  readonly opening: string;
  readonly starting: string;
  /** An expression for the iterator of a result of `flatMap`, whose iterator method is in `method`. */
  openResult(result: string, method: string): string;
}

/** A reader of an iterator, or of what it takes in place of one. Its further members give statements. */
export interface IteratorReader extends Reader {
  /** Takes the variable `value` if it can be read in place, and else runs `otherwise`. */
  choose(value: string, otherwise: (method: string) => string): string;
  /** Takes the array that `expression` gives, or runs `otherwise` if that is undefined. */
  takeArray(expression: string, otherwise: string): string;
  /** Takes the typed array that `expression` gives, with an iterator over it, or runs `otherwise` if that is undefined. */
  takeTyped(expression: string, itsIterator: string, otherwise: string): string;
  /** Goes on to read the iterator that `expression` gives. */
  begin(expression: string): string;
  /** Goes on to read what is in `open`, if anything is, by the iterator that `start` gives for it. */
  beginOpened(start: (opened: string) => string): string;
}

/** What a reader reads by index. */
export const enum InPlace {
  Nothing,
  Arrays,
  TypedArraysToo,
}

/** `name` is the helper that opens the source. */
export function createReader(scope: Scope, name: string, inPlace: InPlace): IteratorReader {
  const open = scope.variable('open');
  const iterator = scope.variable('iterator');
  const next = scope.variable('next');
  const step = scope.temporary('step');
  const array = inPlace >= InPlace.Arrays ? scope.variable('array') : '';
  const typed = inPlace === InPlace.TypedArraysToo ? scope.variable('typed') : '';
  const position = array && scope.variable('position');

  const takeArray: IteratorReader['takeArray'] = (expression, otherwise) =>
    `${position} = 0; if ((${array} = ${expression}) === undefined) { ${otherwise} }`;

  const takeTyped: IteratorReader['takeTyped'] = (expression, itsIterator, otherwise) =>
    `if ((${typed} = ${expression}) !== undefined) ${iterator} = ${itsIterator}; else { ${otherwise} }`;

  // The method is read here, where the engine sees few kinds of source.
  const choose: IteratorReader['choose'] = (value, otherwise) => {
    const method = scope.temporary('method');
    const unlessArray = typed
      ? takeTyped(
          `${scope.support('isTypedValues')}(${method}) ? ${value} : undefined`,
          `${scope.support('call')}(${method}, ${value})`,
          otherwise(method),
        )
      : otherwise(method);
    // Spelled out, as this runs for each result of `flatMap`, and V8 does not fold an import.
    const isObject = `(typeof ${value} === 'object' ? ${value} !== null : typeof ${value} === 'function')`;
    return `${method} = ${isObject} ? ${value}[${scope.support('iteratorKey')}] : undefined;
      ${takeArray(`${scope.support('isPlainArray')}(${value}, ${method}) ? ${value} : undefined`, unlessArray)}`;
  };

  const begin: IteratorReader['begin'] = (expression) =>
    `${open} = ${iterator} = ${expression}; ${next} = ${iterator}.next;`;

  function ways(item: string, isSkipping: string): Way[] {
    const fromArray = `if (${position} < ${array}.length) ${item} = ${array}[${position}++]; else break;`;
    const fromTyped = `if ((${item} = ${typed}[${position}++]) === undefined) { ${scope.support('endTyped')}(${iterator}); break; }`;
    // The standard calls the `next` that it first found. An engine inlines only a call that names it.
    const fromIterator = `
      ${open} = undefined;
      ${step} = ${iterator}.next === ${next} ? ${iterator}.next() : ${scope.support('call')}(${next}, ${iterator});
      if (${step}.done) break;
      ${isSkipping && `if (!(${isSkipping}))`} ${item} = ${step}.value;
      ${open} = ${iterator};`;
    const byIndex = (variable: string, read: string): Way[] =>
      variable ? [{ condition: `${variable} !== undefined`, read, mayBeOpen: false }] : [];
    return byIndex(array, fromArray).concat(byIndex(typed, fromTyped), {
      condition: '',
      read: fromIterator,
      mayBeOpen: true,
    });
  }

  return {
    open,
    choose,
    takeArray,
    takeTyped,
    begin,
    // A source whose `next` cannot be fetched is not closed.
    beginOpened: (start) =>
      `if (${open} !== undefined) { ${iterator} = ${open}; ${open} = undefined; ${begin(start(iterator))} }`,
    ways,
    close: `if (${open} !== undefined) { ${open} = undefined; ${scope.support('close')}(${iterator}, '${name}'); }`,
  };
}

/** As the functions get at their source. `resumes` is that of the first stage's rule. */
export function accessAsFunction(scope: Scope, name: string, source: string, resumes: boolean): Access {
  const reader = createReader(scope, name, resumes ? InPlace.Nothing : InPlace.TypedArraysToo);
  const { open, close, ways } = reader;
  return {
    open,
    close,
    ways,
    opening: resumes
      ? `${open} = ${scope.support('openToResume')}(${source}, '${name}');`
      : reader.choose(
          source,
          (method) => `${open} = ${scope.support('openSource')}(${source}, ${method}, '${name}');`,
        ),
    starting: reader.beginOpened((opened) => `${scope.support('startSource')}(${opened})`),
    openResult: openResultAsFunction(scope),
  };
}

export const openResultAsFunction =
  (scope: Scope): Access['openResult'] =>
  (result, method) =>
    `${scope.support('openResult')}(${result}, ${method})`;
