// Keys may be anything that `<` compares, and are typed as numbers for that. Text such as 'n/a' compares with
// '5' but not with 3, so one order of them all could run in a circle. The text is therefore ranked apart.

/** A number, or what `<` can take for one, such as a Date or '5'. */
export const isNumeric = (key: number | null): boolean => key !== null && key <= Infinity;

/** For a key that is not numeric. The others have no place in an order, as NaN or an invalid Date, and are passed over. */
// oxlint-disable-next-line oxc/const-comparisons -- such a key is not even equal to itself
export const isText = (key: number | null): boolean => key !== null && key <= key;

const SOME_TEXT = 'x' as unknown as number;

/** For a numeric key. If there is one such, all text ranks behind all numeric keys. */
export const refusesText = (key: number): boolean => !(key < SOME_TEXT || key >= SOME_TEXT);
