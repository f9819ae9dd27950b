import 'iterfuse/polyfill';

export const fill = (out?: Float64Array): Float64Array | number[] => [1].values().toArray(out);
export const texts: string[] = [1].values().toArray(undefined, (n) => n.toFixed());
export const converted = (fn?: (n: number) => number): number[] => [1].values().toArray(fn);
