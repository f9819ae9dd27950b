// Writes the parts of a generated loop that open, read and close a source. The strings here are JavaScript code.
import type { Scope } from './scope.js';

/**
 * The code for reading one kind of source, which applies where `condition` holds. The last path has no
 * condition. `read` puts the next item in the item variable, or breaks out of the loop. `mayBeOpen` says
 * whether there may be an iterator to close.
 */
export type ReadPath = { readonly condition: string; readonly read: string; readonly mayBeOpen: boolean };

/** The code with which a loop reads and closes one source. */
export interface Reader {
  /** The variable that holds the iterator to close. It is undefined once that iterator has ended or thrown. */
  readonly open: string;
  readonly close: string;
  /**
   * Returns a path for each kind of source, the likeliest first. While `skipCondition` holds, the `value` of an
   * iterator result is not read.
   */
  readPaths(item: string, skipCondition: string): ReadPath[];
}

/** The reader of a chain's main source, with the statements that open that source. */
export interface Access extends Reader {
  /** `opening` runs before the first step checks its arguments, and `starting` runs after that check. */
  readonly opening: string;
  readonly starting: string;
  /** Returns an expression that opens a result of `flatMap`, whose iterator method is in the variable `method`. */
  openResult(result: string, method: string): string;
}

/** A reader of an iterator, or of an array that is read by index instead. Each method below returns statements. */
export interface IteratorReader extends Reader {
  /** Reads the variable `value` by index if that is safe, and otherwise runs the code from `otherwise`. */
  choose(value: string, otherwise: (method: string) => string): string;
  /** Reads the array that `expression` evaluates to, or runs `otherwise` if the value is undefined. */
  takeArray(expression: string, otherwise: string): string;
  /** Like `takeArray`, for a typed array. `typedIterator` is an iterator over it, which only `endTyped` uses. */
  takeTyped(expression: string, typedIterator: string, otherwise: string): string;
  /** Starts reading the iterator that `expression` evaluates to. */
  begin(expression: string): string;
  /** If the variable `open` holds a source, starts reading the iterator that the code from `start` makes of it. */
  beginOpened(start: (opened: string) => string): string;
}

/** Which kinds of source a reader may read by index, instead of through an iterator. */
export const enum InPlace {
  Nothing,
  Arrays,
  TypedArraysToo,
}

/** `name` is the helper that opens the source, for error messages. */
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

  const takeTyped: IteratorReader['takeTyped'] = (expression, typedIterator, otherwise) =>
    `if ((${typed} = ${expression}) !== undefined) ${iterator} = ${typedIterator}; else { ${otherwise} }`;

  // The iterator method is read in the generated code, where the engine sees few kinds of source and can optimise.
  const choose: IteratorReader['choose'] = (value, otherwise) => {
    const method = scope.temporary('method');
    const unlessArray = typed
      ? takeTyped(
          `${scope.support('isTypedValues')}(${method}) ? ${value} : undefined`,
          `${scope.support('call')}(${method}, ${value})`,
          otherwise(method),
        )
      : otherwise(method);
    // `isObject` is inlined, because this runs for each result of `flatMap`, and V8 does not constant-fold an import.
    const isObject = `(typeof ${value} === 'object' ? ${value} !== null : typeof ${value} === 'function')`;
    return `${method} = ${isObject} ? ${value}[${scope.support('iteratorKey')}] : undefined;
      ${takeArray(`${scope.support('isPlainArray')}(${value}, ${method}) ? ${value} : undefined`, unlessArray)}`;
  };

  const begin: IteratorReader['begin'] = (expression) =>
    `${open} = ${iterator} = ${expression}; ${next} = ${iterator}.next;`;

  function readPaths(item: string, skipCondition: string): ReadPath[] {
    const fromArray = `if (${position} < ${array}.length) ${item} = ${array}[${position}++]; else break;`;
    const fromTyped = `if ((${item} = ${typed}[${position}++]) === undefined) { ${scope.support('endTyped')}(${iterator}); break; }`;
    // The standard keeps calling the `next` that it fetched first, but an engine inlines only `iterator.next()`. So
    // that form is used for as long as `next` is unchanged.
    const fromIterator = `
      ${open} = undefined;
      ${step} = ${iterator}.next === ${next} ? ${iterator}.next() : ${scope.support('call')}(${next}, ${iterator});
      if (${step}.done) break;
      ${skipCondition && `if (!(${skipCondition}))`} ${item} = ${step}.value;
      ${open} = ${iterator};`;
    const byIndex = (variable: string, read: string): ReadPath[] =>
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
    // `open` is cleared first, because the standard does not close a source if fetching its `next` throws.
    beginOpened: (start) =>
      `if (${open} !== undefined) { ${iterator} = ${open}; ${open} = undefined; ${begin(start(iterator))} }`,
    readPaths,
    close: `if (${open} !== undefined) { ${open} = undefined; ${scope.support('close')}(${iterator}, '${name}'); }`,
  };
}

/** Opens the source as an exported function such as `map` would. `resumes` comes from the first step's rule. */
export function accessAsFunction(scope: Scope, name: string, source: string, resumes: boolean): Access {
  const reader = createReader(scope, name, resumes ? InPlace.Nothing : InPlace.TypedArraysToo);
  const { open, close, readPaths } = reader;
  return {
    open,
    close,
    readPaths,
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
