export const triple = (n) => n * 3;
export const isEven = (n) => n % 2 === 0;
export const increment = (n) => n + 1;
export const add = (sum, n) => sum + n;
