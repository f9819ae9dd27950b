import { expectTypeOf } from 'expect-type';
import * as it from 'iterfuse/async';
import type { AsyncHelper, AsyncSource } from 'iterfuse/async';

type Row = { id: number; size?: number };
declare function rows(): AsyncGenerator<Row, string>;
declare function load(id: number): Promise<string>;
declare const mixed: AsyncIterable<string | number>;
declare const bare: { next(): Promise<IteratorResult<number>> };
const isText = (value: unknown): value is string => typeof value === 'string';

expectTypeOf(it.toArray(rows())).toEqualTypeOf<Promise<Row[]>>();
expectTypeOf(it.toArray([load(1), 'a'])).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(it.toArray([load(1)])).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(it.toArray(bare, new Float64Array(1))).resolves.toEqualTypeOf(new Float64Array(1));
expectTypeOf(it.toArray(rows(), async (row) => row.id)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(it.map(rows(), (row) => load(row.id))).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(it.map(rows(), (row) => (row.id ? load(row.id) : ''))).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(it.filterMap(rows(), async (row) => row.size)).toEqualTypeOf<AsyncHelper<number>>();
expectTypeOf(it.filter(rows(), async (row) => row.id > 0)).toEqualTypeOf<AsyncHelper<Row>>();
expectTypeOf(it.filter(mixed, isText)).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(it.flatMap(rows(), async (row) => [load(row.id)])).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(it.flatMap([1], () => rows())).toEqualTypeOf<AsyncHelper<Row>>();
expectTypeOf(it.mapNumeric(mixed, load)).toEqualTypeOf<AsyncHelper<string | number>>();
expectTypeOf(it.scan(rows(), async (sum, row) => sum + row.id, 0)).toEqualTypeOf<AsyncHelper<number>>();
expectTypeOf(it.reduce(rows(), async (text, row) => text + (await load(row.id)), '')).toEqualTypeOf<
  Promise<string>
>();
expectTypeOf(it.groupBy(rows(), (row) => load(row.id))).toEqualTypeOf<Promise<Map<string, Row[]>>>();
expectTypeOf(it.maxBy(rows(), async (row) => row.size)).toEqualTypeOf<Promise<Row | undefined>>();
expectTypeOf(it.concat(rows(), [load(1)])).toEqualTypeOf<AsyncHelper<Row | string>>();
expectTypeOf(
  it.mapConcurrent(rows(), (row, _, signal) => (signal.aborted ? '' : load(row.id)), { concurrency: 2 }),
).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(
  it
    .chain(rows())
    .filterMap(async (row) => row.size)
    .mapConcurrent(load, { concurrency: 2 })
    .pipe((texts) => it.chunks(texts, 2))
    .first(),
).toEqualTypeOf<Promise<string[] | undefined>>();
export const firstFew = <T>(source: AsyncSource<T>): Promise<T[]> => it.toArray(it.take(source, 3));
export async function total(): Promise<number> {
  let sum = 0;
  for await (const id of it.chain(rows()).map((row) => row.id)) sum += id;
  return sum;
}
// @ts-expect-error no concurrency
it.mapConcurrent(rows(), String, {});
// @ts-expect-error flatMap takes no strings
it.flatMap(rows(), () => load(1));
// @ts-expect-error strings do not fit
it.toArray([load(1)], new Float64Array(1));
expectTypeOf(it.partition(mixed, isText)).toEqualTypeOf<Promise<[string[], number[]]>>();
expectTypeOf(it.smallestBy(rows(), 2, async (row) => row.size)).toEqualTypeOf<Promise<Row[]>>();

declare const names: AsyncIterable<string>;
expectTypeOf(it.merge([rows(), names, [load(1)], [true]])).toEqualTypeOf<
  AsyncHelper<Row | string | boolean>
>();
expectTypeOf(it.merge(new Set([bare]))).toEqualTypeOf<AsyncHelper<number>>();
expectTypeOf(it.chain(names).map(rows).merge({ concurrency: 2 })).toEqualTypeOf<it.chain<Row>>();
expectTypeOf(it.batch(rows(), { size: 2, maxWait: 9 })).toEqualTypeOf<AsyncHelper<Row[]>>();
expectTypeOf(it.timeout(rows(), 9)).toEqualTypeOf<AsyncHelper<Row>>();
expectTypeOf(it.lines(['a', new Uint8Array(1)])).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(it.chain(names).timeout(9).lines().batch({ size: 2, maxWait: 9 }).toArray()).toEqualTypeOf<
  Promise<string[][]>
>();
expectTypeOf(it.tee(rows())).toEqualTypeOf<[AsyncHelper<Row>, AsyncHelper<Row>]>();
expectTypeOf(it.tee([load(1)], 1, { maxAhead: 2 })).toEqualTypeOf<[AsyncHelper<string>]>();
expectTypeOf(it.tee<Row | string>(rows(), 3, { maxAhead: 2 })).toEqualTypeOf<AsyncHelper<Row | string>[]>();
type Pair = [AsyncHelper<Row>, AsyncHelper<Row>];
expectTypeOf(it.tee<Row>(rows())).toEqualTypeOf<Pair>();
expectTypeOf(it.tee<Row>(rows(), 2, { maxAhead: 2 })).toEqualTypeOf<Pair>();
expectTypeOf<ReturnType<typeof it.tee<Row>>>().toEqualTypeOf<Pair>();
Promise.resolve([1])
  .then(it.tee)
  .then(([some]) => it.map(some, (n) => n + 1));
expectTypeOf(it.peek(rows())).toEqualTypeOf<Promise<[Row[], AsyncHelper<Row>]>>();
expectTypeOf(it.flatMapConcurrent(names, async () => rows(), { concurrency: 2 })).toEqualTypeOf<
  AsyncHelper<Row>
>();
expectTypeOf(
  it
    .chain(rows())
    .flatMapConcurrent((row) => [load(row.id)], { concurrency: 2 })
    .lines({ separator: ';' }),
).toEqualTypeOf<it.chain<string>>();
// @ts-expect-error no strings
it.flatMapConcurrent(rows(), (row) => load(row.id), { concurrency: 2 });
export const widened: it.chain<object> = it.chain(rows());
// @ts-expect-error merge takes no strings
it.merge(['a']);
// @ts-expect-error rows are no sources
it.chain(rows()).merge();
// @ts-expect-error nor are they text
it.chain(rows()).lines();
it.batch(rows(), { size: 2 });
it.batch(rows(), { maxWait: 2 });
// @ts-expect-error neither
it.batch(rows(), { limit: 2 });
type BatchOptions = Parameters<typeof it.batch>[1];
interface UploadOptions extends BatchOptions {
  readonly url: string;
}
export const upload = (options: UploadOptions) => [
  it.batch(rows(), options),
  it.chain(rows()).batch(options),
];
export const batchOptions: BatchOptions[] = [{ size: 2 }, { maxWait: 2 }, { size: 2, maxWait: undefined }];

// What users wrote against the types keeps compiling.
export const standIn: AsyncHelper<number> = {
  next: async () => ({ value: 1, done: false }),
  return: async () => ({ value: undefined, done: true }),
  [Symbol.asyncIterator]: () => standIn,
};
export async function narrowed(source: AsyncSource<number>): Promise<unknown> {
  if ('next' in source) return source.next();
  for await (const item of source) return item;
}
it.chain(rows()).throw(new Error());
