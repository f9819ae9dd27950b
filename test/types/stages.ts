// A stage takes its item type from the source, whatever its callback asks for.
import { expectTypeOf } from 'expect-type';
import { chain, pipe, pipeline, toArray } from 'iterfuse';
import { compile } from 'iterfuse/compile';
import * as op from 'iterfuse/ops';

interface Row {
  id: number;
  name: string;
  owner?: string;
}
declare const rows: Row[];
declare function hasId(row: { id: number }): boolean;
declare function idOf(row: { id: number }): number;
declare function isOwned(row: { owner?: string }): row is { owner: string };

expectTypeOf(
  pipe(
    ['a'],
    op.filter(Boolean),
    op.map((word) => word.trim()),
    op.toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(pipe(rows, op.filter(hasId), op.toArray())).toEqualTypeOf<Row[]>();
expectTypeOf(
  pipe(rows, op.takeWhile(hasId), op.dropWhile(hasId), op.tap(idOf), op.uniqueBy(idOf), op.toArray()),
).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, op.find(hasId))).toEqualTypeOf<Row | undefined>();
expectTypeOf(pipe(rows, op.minBy(idOf))).toEqualTypeOf<Row | undefined>();
expectTypeOf(pipe(rows, op.maxBy(idOf))).toEqualTypeOf<Row | undefined>();
expectTypeOf(pipe(rows, op.groupBy(idOf))).toEqualTypeOf<Map<number, Row[]>>();
expectTypeOf(
  pipe(
    rows,
    op.filter(isOwned),
    op.map((row) => row.name + row.owner.length),
    op.toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(pipe(rows, op.find(isOwned))?.name).toEqualTypeOf<string | undefined>();

const truthy = op.filter(Boolean);
expectTypeOf([...truthy(rows)]).toEqualTypeOf<Row[]>();
expectTypeOf(pipe('ab', truthy, op.toArray())).toEqualTypeOf<string[]>();
expectTypeOf(pipeline(op.filter(hasId), op.toArray())(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(compile(op.filter(hasId), op.take(1), op.toArray())(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(
  pipeline(
    op.filter((row: Row) => row.id),
    op.map((row) => row.name),
    op.toArray(),
  )(rows),
).toEqualTypeOf<string[]>();
expectTypeOf(
  pipeline(
    op.filter<Row>((row) => row.id),
    op.groupBy((row) => row.name),
  )(rows),
).toEqualTypeOf<Map<string, Row[]>>();
expectTypeOf(pipeline([op.filter((row: Row) => row.id), op.toArray()])(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(
  pipeline([op.map((row: Row) => row), op.filter((row: Row) => row.id)])(rows).next().value,
).toEqualTypeOf<Row | undefined>();
expectTypeOf(chain(rows).pipe(op.filter(hasId)).toArray()).toEqualTypeOf<Row[]>();
// @ts-expect-error the items have no id
pipe(['a'], op.filter(hasId));
// @ts-expect-error nor here
op.groupBy(idOf)(['a']);

// Optional arguments can be passed on.
declare const out: Float64Array | undefined;
declare const convert: ((n: number) => number) | undefined;
type Filled = Float64Array | number[];
expectTypeOf(toArray([1], out)).toEqualTypeOf<Filled>();
expectTypeOf(toArray(['a'], out, (text) => text.length)).toEqualTypeOf<Filled>();
expectTypeOf(toArray([1], out, convert)).toEqualTypeOf<Filled>();
expectTypeOf(toArray([1], convert)).toEqualTypeOf<number[]>();
expectTypeOf(chain([1]).toArray(out)).toEqualTypeOf<Filled>();
expectTypeOf(chain([1]).toArray(undefined, (n) => n.toFixed())).toEqualTypeOf<string[]>();
expectTypeOf(pipe([1], op.toArray(out))).toEqualTypeOf<Filled>();
expectTypeOf(
  pipe(
    [1],
    op.toArray(undefined, (n) => n.toFixed()),
  ),
).toEqualTypeOf<string[]>();
// @ts-expect-error strings do not fit
toArray(['a'], out);
// @ts-expect-error nor when they may go unconverted
toArray(['a'], out, undefined as ((text: string) => number) | undefined);
