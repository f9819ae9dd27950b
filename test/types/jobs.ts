import { expectTypeOf } from 'expect-type';
import * as it from 'iterfuse';
import * as op from 'iterfuse/ops';

type Row = { kind: 'a' | 'b'; size: number };
declare const rows: Row[];

expectTypeOf(it.range(0, 3, { step: 2, inclusive: true })).toEqualTypeOf<it.Helper<number>>();
expectTypeOf(it.range(0n, Infinity, 2n)).toEqualTypeOf<it.Helper<bigint>>();
// @ts-expect-error mixed types
it.range(0, 3n);
// @ts-expect-error a step of the other type
it.range(0n, 3n, 1);
expectTypeOf(it.scan([1], (a, b) => a + b)).toEqualTypeOf<it.Helper<number>>();
expectTypeOf(it.scan(rows, (text, row) => text + row.kind, '')).toEqualTypeOf<it.Helper<string>>();
expectTypeOf(it.uniqueBy(rows, (row) => row.kind)).toEqualTypeOf<it.Helper<Row>>();
expectTypeOf(it.count(rows)).toEqualTypeOf<number>();
expectTypeOf(it.first(rows)).toEqualTypeOf<Row | undefined>();
expectTypeOf(it.last('ab')).toEqualTypeOf<string | undefined>();
expectTypeOf(it.minBy(rows, (row) => row.size)).toEqualTypeOf<Row | undefined>();
expectTypeOf(it.maxBy(rows, (row) => row.size)).toEqualTypeOf<Row | undefined>();
expectTypeOf(it.groupBy(rows, (row) => row.kind)).toEqualTypeOf<Map<'a' | 'b', Row[]>>();
expectTypeOf(it.countBy(rows, (row) => row.kind)).toEqualTypeOf<Map<'a' | 'b', number>>();

expectTypeOf(
  it.pipe(
    rows,
    op.uniqueBy((row) => row.kind),
    op.scan((sum, row) => sum + row.size, 0),
    op.last(),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  it.pipe(
    rows,
    op.groupBy((row) => row.kind),
  ),
).toEqualTypeOf<Map<'a' | 'b', Row[]>>();
expectTypeOf(
  it.pipe(
    rows,
    op.countBy((row) => row.size),
  ),
).toEqualTypeOf<Map<number, number>>();
expectTypeOf(
  it.pipe(
    rows,
    op.maxBy((row) => row.size),
  ),
).toEqualTypeOf<Row | undefined>();
expectTypeOf(it.pipe(rows, op.first())).toEqualTypeOf<Row | undefined>();
expectTypeOf(it.pipe(rows, op.count())).toEqualTypeOf<number>();
// @ts-expect-error a consumer in the middle, though a Map is iterable
it.pipe(rows, op.groupBy(String), op.take(1));

expectTypeOf(it.chain(rows).groupBy((row) => row.kind)).toEqualTypeOf<Map<'a' | 'b', Row[]>>();
expectTypeOf(it.chain(rows).pipe(op.map((row) => row.size))).toEqualTypeOf<it.chain<number>>();
expectTypeOf(it.chain(rows).pipe(op.take(1))).toEqualTypeOf<it.chain<Row>>();
expectTypeOf(it.chain(rows).pipe((all) => all.toArray().sort())).toEqualTypeOf<it.chain<Row>>();
// @ts-expect-error no source
it.chain(rows).pipe(op.count());

declare const mixed: (string | number)[];
const isText = (value: unknown): value is string => typeof value === 'string';
expectTypeOf(it.partition(mixed, isText)).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(it.partition(rows, (row) => row.size)).toEqualTypeOf<[Row[], Row[]]>();
expectTypeOf(it.chain(mixed).partition(isText)).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(it.pipe(mixed, op.partition(isText))).toEqualTypeOf<[string[], number[]]>();
expectTypeOf(it.smallestBy(rows, 2, (row) => row.size)).toEqualTypeOf<Row[]>();
expectTypeOf(it.chain(rows).largestBy(2, (row) => row.size)).toEqualTypeOf<Row[]>();
expectTypeOf(
  it.pipe(
    rows,
    op.largestBy(2, (row) => row.size),
  ),
).toEqualTypeOf<Row[]>();

declare const howMany: number;
expectTypeOf(it.tee(rows)).toEqualTypeOf<[it.Helper<Row>, it.Helper<Row>]>();
expectTypeOf(it.tee(rows, 3)).toEqualTypeOf<[it.Helper<Row>, it.Helper<Row>, it.Helper<Row>]>();
expectTypeOf(it.tee(rows, howMany)).toEqualTypeOf<it.Helper<Row>[]>();
expectTypeOf(it.tee(rows, 1000)).toEqualTypeOf<it.Helper<Row>[]>();
expectTypeOf(it.tee<Row | string>(rows, 3)).toEqualTypeOf<it.Helper<Row | string>[]>();
expectTypeOf(it.tee<Row>(rows, howMany)).toEqualTypeOf<it.Helper<Row>[]>();
type Pair = [it.Helper<Row>, it.Helper<Row>];
expectTypeOf(it.tee<Row>(rows)).toEqualTypeOf<Pair>();
expectTypeOf(it.tee<Row>(rows, 2)).toEqualTypeOf<Pair>();
expectTypeOf(it.tee<Row, 1>(rows, 1)).toEqualTypeOf<[it.Helper<Row>]>();
expectTypeOf<ReturnType<typeof it.tee<Row>>>().toEqualTypeOf<Pair>();
export const piped: Pair = it.pipe(rows, it.tee);
export const [firstPiped] = it.pipe([1], it.tee);
it.map(firstPiped, (n) => n + 1);
expectTypeOf(it.peek(rows, 2)).toEqualTypeOf<[Row[], it.Helper<Row>]>();
