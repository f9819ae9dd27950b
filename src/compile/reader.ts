// Writes the parts of a generated loop that open, read and close a source. The strings here are JavaScript code.
import type { Scope } from './scope.js';

/**
 * The code for reading one kind of source, such as an array. `condition` tests for that kind, and is '' in the last
 * path of a list, which is the `else` branch. `read` puts the next item in the item variable, or breaks out of the
 * loop. `mayBeOpen` says whether there may be an iterator to close.
 */
export type ReadPath = { readonly condition: string; readonly read: string; readonly mayBeOpen: boolean };

/** The code with which a loop reads and closes one source. */
export interface Reader {
  /**
   * The variable that holds the iterator to close. The loop clears the variable once the iterator has ended or thrown.
   */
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
  /**
   * `opening` opens the source, before the chain's first helper checks its arguments. `starting` fetches the source's
   * `next`, after that check.
   */
  readonly opening: string;
  readonly starting: string;
  /**
   * Returns an expression that opens `result`, a value that a `flatMap` callback returned. The variable `method` holds
   * that value's iterator method.
   */
  openResult(result: string, method: string): string;
}

/** A reader of an iterator, or of an array that is read by index instead. Each method below returns statements. */
export interface IteratorReader extends Reader {
  /**
   * Sets up reading by index if that is safe for the source in the variable `value`. If not, runs the code from
   * `otherwise`, which is given the variable that holds the source's iterator method.
   */
  choose(value: string, otherwise: (method: string) => string): string;
  /** Sets up reading by index from the array `expression`. If `expression` gives undefined, runs `otherwise`. */
  takeArray(expression: string, otherwise: string): string;
  /**
   * Like `takeArray`, for a typed array. `typedIterator` is an expression for an iterator over that array. Its `next`
   * is called only once, after the last item, so that the engine throws if the buffer was detached or has shrunk.
   */
  takeTyped(expression: string, typedIterator: string, otherwise: string): string;
  /** Starts reading the iterator that `expression` evaluates to. */
  begin(expression: string): string;
  /**
   * Starts reading the source in the variable `open`, if there is one. `start` is given a variable that holds the
   * opened source, and returns an expression for the iterator to read.
   */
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

  // The generated code reads `value[Symbol.iterator]` itself. A shared function would see the sources of all loops,
  // whereas one loop sees few kinds of source, so the engine can optimise the read.
  const choose: IteratorReader['choose'] = (value, otherwise) => {
    const method = scope.temporary('method');
    const unlessArray = typed
      ? takeTyped(
          `${scope.support('isTypedValues')}(${method}) ? ${value} : undefined`,
          `${scope.support('call')}(${method}, ${value})`,
          otherwise(method),
        )
      : otherwise(method);
    // This test runs for each result of `flatMap`, so it is written out. Calling the imported `isObject` would be
    // slower, because V8 does not treat an import as a constant.
    const isObject = `(typeof ${value} === 'object' ? ${value} !== null : typeof ${value} === 'function')`;
    return `${method} = ${isObject} ? ${value}[${scope.support('iteratorKey')}] : undefined;
      ${takeArray(`${scope.support('isPlainArray')}(${value}, ${method}) ? ${value} : undefined`, unlessArray)}`;
  };

  const begin: IteratorReader['begin'] = (expression) =>
    `${open} = ${iterator} = ${expression}; ${next} = ${iterator}.next;`;

  function readPaths(item: string, skipCondition: string): ReadPath[] {
    const fromArray = `if (${position} < ${array}.length) ${item} = ${array}[${position}++]; else break;`;
    const fromTyped = `if ((${item} = ${typed}[${position}++]) === undefined) { ${scope.support('endTyped')}(${iterator}); break; }`;
    // The standard fetches `next` once and keeps calling that function. But engines inline the call only if it is
    // written `iterator.next()`. So the loop uses that form while `iterator.next` is still the fetched function.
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

/**
 * Writes code that opens the source in the same way as a call such as `map(source, fn)`. `resumes` is true if the first
 * helper must continue where an earlier call stopped, as `readInto` does.
 */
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
