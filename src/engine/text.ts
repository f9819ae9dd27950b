// Code that runs in the user's program must avoid regular expressions. A match would overwrite the global `RegExp.$1`,
// which the user's code may be about to read.

export const startsSurrogatePair = (text: string, index: number): boolean =>
  (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00;

export function toCodePoints(text: string): string[] {
  const points: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end += startsSurrogatePair(text, start) ? 2 : 1;
    points.push(text.slice(start, end));
  }
  return points;
}
