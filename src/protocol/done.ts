/** What a step gives in place of a value at the end, so that steps need no result objects. */
export const DONE = (() => {}) as unknown as Done;

declare const doneBrand: unique symbol;
export interface Done {
  readonly [doneBrand]: true;
}

export function isDone(value: unknown): value is Done {
  // The typeof spares V8 a call to its general equality routine for every item.
  return typeof value === 'function' && (value as unknown) === DONE;
}
