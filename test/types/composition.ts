import { expectTypeOf } from 'expect-type';
import { chain, pipe, pipeline, take as takeFrom, thunk } from 'iterfuse';
import { compile } from 'iterfuse/compile';
import * as op from 'iterfuse/ops';
import * as stdlib from 'iterfuse/stdlib';

interface Row {
  size?: number;
}
declare const rows: Row[];
declare const mixed: Set<string | number>;
const isText = (value: unknown): value is string => typeof value === 'string';

const twelveStages = pipe(
  rows,
  op.filterMap((row) => row.size),
  op.take(9),
  op.map((size) => size.toFixed()),
  op.tap((text) => expectTypeOf(text).toEqualTypeOf<string>()),
  op.flatMap((text) => [text, text.length]),
  op.filter(isText),
  op.chunks(2),
  (groups) => takeFrom(groups, 1),
  op.dropWhile((group) => expectTypeOf(group).toEqualTypeOf<string[]>()),
  op.slice(-1),
  op.map((group) => group.length),
  op.reduce((all, length) => all && length > 0, true as boolean),
);
expectTypeOf(twelveStages).toEqualTypeOf<boolean>();

expectTypeOf(pipe(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, op.drop(1), op.windows(2), op.toArray())).toEqualTypeOf<Row[][]>();
expectTypeOf(pipe(mixed, op.takeWhile(isText), op.toArray())).toEqualTypeOf<string[]>();
expectTypeOf(
  pipe(
    mixed,
    op.filter((value) => typeof value === 'number'),
    op.toArray(),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(pipe(mixed, op.find(isText))).toEqualTypeOf<string | undefined>();
expectTypeOf(pipe(mixed, op.mapNumeric(Math.abs), op.toArray(new Float64Array(1)))).toEqualTypeOf(
  new Float64Array(1),
);
expectTypeOf(
  pipe(
    'ab',
    op.toArray((letter) => letter.length),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    'ab',
    op.toArray(new Uint8Array(1), (letter) => letter.length),
  ),
).toEqualTypeOf(new Uint8Array(1));
expectTypeOf(
  pipe(
    [1],
    op.filterMap(
      function (n) {
        return n + this.unit;
      },
      { unit: 'kB' },
    ),
    op.join(),
  ),
).toEqualTypeOf<string>();
expectTypeOf(pipe([1], op.readInto(new Uint8Array(1)))).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    [1],
    op.reduce((a, b) => a + b),
  ),
).toEqualTypeOf<number>();
expectTypeOf([
  pipe([1], op.includes(1)),
  pipe(
    rows,
    op.some((row) => row.size),
  ),
  pipe(
    rows,
    op.every((row) => row.size),
  ),
]).toEqualTypeOf<boolean[]>();
expectTypeOf(
  pipe(
    rows,
    op.forEach((row) => row.size),
  ),
).toBeVoid();
expectTypeOf(pipe(rows, thunk(takeFrom, 1), op.toArray())).toEqualTypeOf<Row[]>();
expectTypeOf(op.toArray()(rows)).toEqualTypeOf<Row[]>();
// @ts-expect-error a consumer in the middle
pipe(rows, op.some(Boolean), op.take(1));
// @ts-expect-error even one whose result is iterable
pipe(rows, op.toArray(), op.take(1));
// @ts-expect-error or a string
pipe(rows, op.join(), op.take(1));
// @ts-expect-error or a stage that returns no source
pipe(rows, () => 42, op.take(1));
// @ts-expect-error strings do not fit
pipe(['a'], op.toArray(new Float64Array(1)));
// @ts-expect-error stages that do not fit each other
pipe([1], op.map(encodeURI));
// @ts-expect-error the wrong argument
thunk(takeFrom, 'one');

const sizes = pipeline(
  op.filterMap((row: Row) => row.size),
  op.map((size) => size.toFixed()),
  op.toArray(),
);
expectTypeOf(sizes(rows)).toEqualTypeOf<string[]>();
expectTypeOf(
  pipeline([op.filterMap((row: Row) => row.size), op.map((size: number) => size > 0), op.some(Boolean)])(
    rows,
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  compile(
    op.filterMap((row: Row) => row.size),
    op.reduce((sum, size) => sum + size, 0),
  )(rows),
).toEqualTypeOf<number>();
expectTypeOf(pipeline(op.take(2), op.toArray())(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(pipeline()(rows)).toEqualTypeOf<Row[]>();
// @ts-expect-error the wrong source
sizes([1]);
// @ts-expect-error a consumer in the middle
pipeline(op.toArray(), op.take(1));
// @ts-expect-error also in an array
compile([op.join(), op.take(1)]);

// A list of unknown length is not checked.
const many = [op.take(1), op.drop(1)];
expectTypeOf([pipe(rows, ...many), pipeline(many)(rows), pipeline(...many)(rows)]).toEqualTypeOf<unknown[]>();

expectTypeOf(chain(rows).filterMap((row) => row.size)).toEqualTypeOf<chain<number>>();
expectTypeOf(
  chain(mixed)
    .filter(isText)
    .flatMap((text) => [text.length])
    .windows(2)
    .toArray(),
).toEqualTypeOf<number[][]>();
expectTypeOf(
  chain(mixed)
    .takeWhile(isText)
    .find((text) => text.length),
).toEqualTypeOf<string | undefined>();
expectTypeOf(chain([1]).toArray(new Float64Array(1))).toEqualTypeOf(new Float64Array(1));
expectTypeOf([...takeFrom(chain(rows), 1)]).toEqualTypeOf<Row[]>();
// @ts-expect-error strings do not fit
chain('ab').toArray(new Float64Array(1));

const numbers = stdlib.array2iterator([1, 2]);
expectTypeOf(
  stdlib.iterator2array(stdlib.iterFilterMap(stdlib.iterSlice(numbers, 1), (n) => n || undefined)),
).toEqualTypeOf<number[]>();
expectTypeOf([
  ...stdlib.iterMap(stdlib.iterMapNumeric(rows.values(), Math.abs), (n) => n.toFixed()),
]).toEqualTypeOf<string[]>();
expectTypeOf([...stdlib.array2iterator(rows, (row, _, all) => all.indexOf(row))]).toEqualTypeOf<number[]>();
expectTypeOf(stdlib.iterator2array(numbers, new Uint8Array(1))).toEqualTypeOf(new Uint8Array(1));
expectTypeOf(
  pipeline(thunk(stdlib.iterHead, 5), thunk(stdlib.iterSome, 3))(numbers),
).toEqualTypeOf<boolean>();
expectTypeOf(
  stdlib.iterPipeline(stdlib.iterThunk(stdlib.iterHead, 5), stdlib.iterThunk(stdlib.iterSome, 3))(numbers),
).toEqualTypeOf<boolean>();
// @ts-expect-error only iterators
stdlib.iterHead([1], 1);
