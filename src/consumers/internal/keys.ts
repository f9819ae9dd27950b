// The order of keys, which may be anything that `<` compares. They are typed as numbers for that.

/** A key that has no place in an order, such as NaN or an invalid Date. Its item is passed over. */
// oxlint-disable-next-line oxc/const-comparisons -- such a key is not even equal to itself
export const isMissing = (key: number | null): boolean => key === null || !(key <= key);

/** A string, or an object that `<` takes for one that is no number. */
export const isText = (key: number): boolean => typeof key === 'string' || !(key <= Infinity);

/** Whether `key` ranks ahead of the key `text` because the two do not compare. */
export const displacesText = (key: number, text: number): boolean =>
  !isText(key) && !(key < text || key >= text);
