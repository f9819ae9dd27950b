import { expectTypeOf } from 'expect-type';
import * as it from 'iterfuse';

interface Row {
  size?: number | null;
}
declare const rows: Row[];
declare const mixed: Set<string | number>;
declare const bare: { next(): IteratorResult<number, string> };
declare function itemOf<T>(source: Iterable<T>): T;
const isText = (value: unknown): value is string => typeof value === 'string';

// Sources
expectTypeOf(it.toArray('ab')).toEqualTypeOf<string[]>();
expectTypeOf(it.toArray(bare)).toEqualTypeOf<number[]>();
expectTypeOf(it.toArray(new Map([[1, 'a']]))).toEqualTypeOf<[number, string][]>();
expectTypeOf(
  it.toArray(
    (function* () {
      yield 1;
      return 'final';
    })(),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(itemOf(it.from(bare))).toEqualTypeOf<number>();
expectTypeOf(itemOf(it.concat([1], new Set(['a'])))).toEqualTypeOf<number | string>();
// @ts-expect-error not a source
it.toArray(42);
// @ts-expect-error async
it.toArray((async function* () {})());
// @ts-expect-error concat takes no strings
it.concat('ab');

// zip
expectTypeOf(itemOf(it.zip([[1], mixed, bare]))).toEqualTypeOf<[number, string | number, number]>();
expectTypeOf(itemOf(it.zip([[1], ['a']], { mode: 'strict' }))).toEqualTypeOf<[number, string]>();
expectTypeOf(itemOf(it.zip([[1], ['a']], { mode: 'longest' }))).toEqualTypeOf<
  [number | undefined, string | undefined]
>();
expectTypeOf(itemOf(it.zip([[1], ['a']], { mode: 'longest', padding: [null] }))).toEqualTypeOf<
  [number | null, string | undefined]
>();
expectTypeOf(itemOf(it.zip([] as number[][]))).toEqualTypeOf<number[]>();
expectTypeOf(itemOf(it.zip(new Set([[1]]), { mode: 'longest' }))).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(itemOf(it.zipKeyed({ id: [1], name: ['a'] }))).toEqualTypeOf<{ id: number; name: string }>();
expectTypeOf(
  itemOf(it.zipKeyed({ id: [1], name: ['a'] }, { mode: 'longest', padding: { id: 0 } })),
).toEqualTypeOf<{ id: number; name: string | undefined }>();
// @ts-expect-error zip takes no strings
it.zip(['ab']);
// @ts-expect-error nor does zipKeyed
it.zipKeyed({ text: 'ab' });

// Adapters
expectTypeOf(itemOf(it.filterMap(rows, (row) => row.size))).toEqualTypeOf<number | null>();
expectTypeOf(itemOf(it.filterMap([] as (0 | '' | false | undefined)[], (value) => value))).toEqualTypeOf<
  0 | '' | false
>();
expectTypeOf(itemOf(it.filterMap([] as unknown[], (value) => value))).toBeUnknown();
expectTypeOf(
  itemOf(
    it.filterMap(
      [1],
      function () {
        return this.unit;
      },
      { unit: 'kB' },
    ),
  ),
).toEqualTypeOf<string>();
expectTypeOf(itemOf(it.map(rows, (row, index) => [row, index] as const))).toEqualTypeOf<
  readonly [Row, number]
>();
expectTypeOf(itemOf(it.filter(mixed, isText))).toEqualTypeOf<string>();
expectTypeOf(itemOf(it.filter(mixed, (value) => value))).toEqualTypeOf<string | number>();
expectTypeOf(itemOf(it.takeWhile(mixed, isText))).toEqualTypeOf<string>();
expectTypeOf(itemOf(it.dropWhile(mixed, isText))).toEqualTypeOf<string | number>();
expectTypeOf(itemOf(it.flatMap(rows, () => bare))).toEqualTypeOf<number>();
expectTypeOf(itemOf(it.flatMap(rows, (row) => [row]))).toEqualTypeOf<Row>();
expectTypeOf(itemOf(it.mapNumeric(mixed, String))).toEqualTypeOf<string | number>();
expectTypeOf(itemOf(it.mapNumeric(mixed, Math.abs, { invalid: null }))).toEqualTypeOf<number | null>();
expectTypeOf(itemOf(it.tap(it.slice(it.drop(it.take(rows, 2), 1), -1), () => 0))).toEqualTypeOf<Row>();
expectTypeOf(itemOf(it.windows(it.chunks(rows, 2), 2, 'allow-partial'))).toEqualTypeOf<Row[][]>();
expectTypeOf(it.take(rows, 1).return()).toEqualTypeOf<IteratorResult<Row, undefined>>();
// @ts-expect-error flatMap takes no strings
it.flatMap(rows, () => 'ab');
it.filterMap(rows, function () {
  // @ts-expect-error this is undefined without thisArg
  return this.unit;
});

// Consumers
expectTypeOf(it.toArray([1], new Float64Array(1))).toEqualTypeOf(new Float64Array(1));
expectTypeOf(it.toArray([1], [] as (number | string)[])).toEqualTypeOf<(number | string)[]>();
expectTypeOf(it.toArray([1], { length: 1 } as { length: number; [index: number]: number })).toEqualTypeOf<{
  length: number;
  [index: number]: number;
}>();
expectTypeOf(it.toArray(['a'], new Uint8Array(1), (text) => text.length)).toEqualTypeOf(new Uint8Array(1));
expectTypeOf(
  it.toArray(
    [1],
    function (n) {
      return n > this.limit;
    },
    { limit: 0 },
  ),
).toEqualTypeOf<boolean[]>();
expectTypeOf(it.readInto(bare, new Float64Array(1))).toEqualTypeOf<number>();
expectTypeOf(it.find(mixed, isText)).toEqualTypeOf<string | undefined>();
expectTypeOf(it.reduce([1], (a, b) => a + b)).toEqualTypeOf<number>();
expectTypeOf(it.reduce([1], (text, n) => text + n, '')).toEqualTypeOf<string>();
expectTypeOf([
  it.some(rows, (row) => row.size),
  it.every(rows, (row) => row.size),
  it.includes([1], 1),
]).toEqualTypeOf<boolean[]>();
expectTypeOf(it.join(rows)).toEqualTypeOf<string>();
expectTypeOf(it.forEach(rows, (row) => row.size)).toBeVoid();
export const refill = <T>(source: Iterable<T>, out: T[]): T[] => it.toArray(source, out);
expectTypeOf(it.toArray([1], undefined, String)).toEqualTypeOf<string[]>();
// @ts-expect-error strings do not fit
it.toArray(['a'], new Float64Array(1));
// @ts-expect-error nor do some strings
it.toArray(mixed, new Float64Array(1));
// @ts-expect-error nor do mapped ones
it.toArray([1], new Float64Array(1), String);
// @ts-expect-error nor here
it.readInto(['a'], new Float64Array(1));
// @ts-expect-error no such item
it.includes([1], 'a');
