/**
 * The internal step: how everything here reads an iterator, with no result objects.
 *
 * Keep to four classes of cursor. V8 inlines a call to `step` only while it has seen at most four,
 * and a program that uses every helper must stay as fast as one that uses a few.
 */
export interface Cursor<T> {
  /**
   * The next value. At the end it gives `undefined`, and sets `done`. A reader that only collects
   * passes its array, and a helper may then append values to that instead of giving them.
   */
  step(into?: T[]): T;
  readonly done: boolean;
}

declare const doneBrand: unique symbol;

export interface Done {
  readonly [doneBrand]: true;
}

/** Stands for the end, where code passes on a value or the end. */
export const DONE = (() => {}) as unknown as Done;

export const isDone = (value: unknown): value is Done => {
  // The typeof spares V8 a call to its general equality routine for every item.
  return typeof value === 'function' && (value as unknown) === DONE;
};

/** https://tc39.es/ecma262/#sec-iteratorstepvalue. The hottest loops spell it out instead. */
export const iteratorStepValue = <T>(cursor: Cursor<T>): T | Done => {
  const value = cursor.step();
  return value === undefined && cursor.done ? DONE : value;
};
