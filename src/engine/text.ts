// Code that runs in the user's program must use no regular expression, since a match would overwrite `RegExp.$1`.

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
