// Programs as users write them.
import { expectTypeOf } from 'expect-type';
import * as it from 'iterfuse';
import { chain, pipe, pipeline, thunk, type Helper, type Source, type Stage } from 'iterfuse';
import { compile } from 'iterfuse/compile';
import * as op from 'iterfuse/ops';

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
type Circle = Extract<Shape, { kind: 'circle' }>;
declare const shapes: readonly Shape[];
declare const maybeTexts: (string | null | undefined)[];
declare const listOrSet: number[] | Set<number>;
declare const numbersOrTexts: number[] | string[];
declare function lines(): Generator<string, number, void>;
declare function parse(text: string): number;
declare function parse(text: string, radix: number): number;
const isCircle = (shape: Shape): shape is Circle => shape.kind === 'circle';
const isPresent = <T>(value: T): value is NonNullable<T> => value != null;
const identity = <T>(value: T): T => value;

// Generic wrappers
export const firstFew = <T>(source: Source<T>): T[] => it.toArray(it.take(source, 3));
export const firstFewPiped = <T>(source: Iterable<T>): T[] => pipe(source, op.take(3), op.toArray());
export const keep = <T>(source: Source<T>, test: (value: T) => boolean): T[] =>
  pipe(source, op.filter(test), op.toArray());
export const only = <T, S extends T>(source: Iterable<T>, test: (value: T) => value is S): S[] =>
  pipe(source, op.filter(test), op.toArray());
export const pluck = <T, K extends keyof T>(source: Source<T>, key: K): Helper<T[K]> =>
  it.map(source, (row) => row[key]);
export const indexBy = <T extends { id: string }>(source: Source<T>): Map<string, T[]> =>
  pipe(
    source,
    op.groupBy((row) => row.id),
  );
export const compact = <T>(source: Source<T | undefined>): T[] =>
  it.toArray(it.filterMap(source, (value) => value));
export const page = <T>(number: number): Stage<Source<T>, T[]> =>
  pipeline(op.slice(number * 10, number * 10 + 10), op.toArray());
export const where = <T>(test: (value: T) => boolean): Stage<Source<T>, Helper<T>> => op.filter(test);
export const chained = <T>(source: Source<T>): chain<T[]> => chain(source).drop(1).chunks(2);
export const into = <T>(source: Source<T>, out?: T[]): T[] => it.toArray(source, out);
export const window = <T>(source: Source<T>, begin?: number, end?: number): Helper<T> =>
  it.slice(source, begin, end);
export function* each<T>(source: Source<T>): Generator<T> {
  yield* it.from(source);
  yield* chain(source).take(1);
}

// Unions
expectTypeOf(pipe(shapes, op.filter(isCircle), op.toArray())).toEqualTypeOf<Circle[]>();
expectTypeOf(
  pipe(
    shapes,
    op.filter((shape) => shape.kind === 'circle'),
    op.map((circle) => circle.radius),
    op.first(),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(it.toArray(it.filter(maybeTexts, isPresent))).toEqualTypeOf<string[]>();
expectTypeOf(pipe(maybeTexts, op.filter(isPresent), op.toArray())).toEqualTypeOf<string[]>();
expectTypeOf(chain(maybeTexts).filter(isPresent).toArray()).toEqualTypeOf<string[]>();
expectTypeOf(it.toArray(listOrSet)).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    listOrSet,
    op.map((n) => n.toFixed()),
    op.join(),
  ),
).toEqualTypeOf<string>();
expectTypeOf(it.count(numbersOrTexts)).toEqualTypeOf<number>();
expectTypeOf(it.toArray<number | string>(numbersOrTexts)).toEqualTypeOf<(number | string)[]>();
expectTypeOf(it.toArray(it.flatMap([1], (n) => (n > 0 ? [n] : [])))).toEqualTypeOf<number[]>();
expectTypeOf(it.toArray(it.flatMap([1], (n) => (n > 0 ? new Set([n]) : it.range(0, n))))).toEqualTypeOf<
  number[]
>();
expectTypeOf(it.toArray([1, 'a'] as const)).toEqualTypeOf<(1 | 'a')[]>();

// Named, generic and overloaded callbacks
expectTypeOf(pipe(lines(), op.map(Number), op.filter(Number.isFinite), op.toArray())).toEqualTypeOf<
  number[]
>();
expectTypeOf(pipe(lines(), op.map(parse), op.maxBy(Math.abs))).toEqualTypeOf<number | undefined>();
expectTypeOf(pipe(lines(), op.map(identity), op.uniqueBy(identity), op.toArray())).toEqualTypeOf<string[]>();
expectTypeOf(pipe(lines(), op.groupBy(identity))).toEqualTypeOf<Map<string, string[]>>();
expectTypeOf(pipe([[1], 2], op.filter(Array.isArray), op.count())).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    shapes,
    op.tap((...values: unknown[]) => values),
    op.last(),
  ),
).toEqualTypeOf<Shape | undefined>();
expectTypeOf(
  pipe(
    new Map([['a', 1]]),
    op.filter(([, n]) => n > 0),
    op.map(([key]) => key),
    op.toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(new Map(it.map(shapes, (shape) => [shape.kind, shape] as const)).get('circle')).toEqualTypeOf<
  Shape | undefined
>();
expectTypeOf(
  pipe(
    shapes,
    op.reduce((kinds, shape) => kinds.add(shape.kind), new Set<string>()),
  ),
).toEqualTypeOf<Set<string>>();

// Exported pipelines
export const radii: Stage<Source<Shape>, number[]> = pipeline(
  op.filter(isCircle),
  op.map((circle) => circle.radius),
  op.toArray(),
);
export const lengths: Stage<Iterable<string>, Helper<number>> = pipeline(
  op.filter(Boolean),
  op.map((text: string) => text.length),
);
export const kinds: Stage<Source<Shape>, Map<string, number>> = compile(
  op.take(9),
  op.countBy((shape) => shape.kind),
);
expectTypeOf(pipeline(op.take(2), op.count())('abc')).toEqualTypeOf<number>();
export const body: Stage<Source<string>, Helper<number>> = pipeline(op.drop(1), op.map(parse));
const cleaned = pipeline(
  op.map((text: string) => text.trim()),
  op.filter(Boolean),
);
expectTypeOf(pipe(lines(), cleaned, op.take(1), op.toArray())).toEqualTypeOf<string[]>();
expectTypeOf(
  pipeline(
    cleaned,
    op.map((text) => text.length),
    op.toArray(),
  )(['a']),
).toEqualTypeOf<number[]>();

// thunk over generic helpers
expectTypeOf(pipe(shapes, thunk(it.chunks, 2), thunk(it.first))).toEqualTypeOf<Shape[] | undefined>();
expectTypeOf(
  pipe(
    lines(),
    thunk(it.map, (text: string) => text.length),
    op.toArray(),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    lines(),
    thunk(it.filter, (text: string) => text.length),
    op.toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(pipe(lines(), thunk(it.slice, -1), thunk(firstFew))).toEqualTypeOf<string[]>();
expectTypeOf(pipe(lines(), thunk(it.toArray))).toEqualTypeOf<string[]>();
expectTypeOf(pipe(lines(), it.last)).toEqualTypeOf<string | undefined>();
expectTypeOf(
  pipe(
    lines(),
    thunk(it.find, (text) => text.length),
  ),
).toEqualTypeOf<string | undefined>();
expectTypeOf(
  pipe(
    lines(),
    thunk(it.toArray, (text: string) => text.length),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    [1],
    thunk(it.reduce, (a: number, b: number) => a + b, 0),
  ),
).toEqualTypeOf<number>();
