// @stdlib's own declarations beside ours.
import theirIterator2array from '@stdlib/array-from-iterator';
import theirArray2iterator from '@stdlib/array-to-iterator';
import theirIterMap from '@stdlib/iter-map';
import { expectTypeOf } from 'expect-type';
import { chain, map, pipe, readInto, toArray } from 'iterfuse';
import * as op from 'iterfuse/ops';
import { array2iterator, iterator2array, iterHead, iterMap, iterPipeline, iterThunk } from 'iterfuse/stdlib';

const theirs = theirArray2iterator([1, 2]);

expectTypeOf(iterator2array(iterMap(theirs, (n) => Number(n)))).toEqualTypeOf<number[]>();
expectTypeOf(iterator2array(iterMap(theirs, (n: number) => n * 2))).toEqualTypeOf<number[]>();
expectTypeOf(iterator2array(iterMap(theirs, (n) => n * 2))).toEqualTypeOf<number[]>();
expectTypeOf(theirIterator2array(iterHead(array2iterator([1]), 1))).toEqualTypeOf<number[]>();
iterator2array(theirIterMap(array2iterator([1]), String));
iterPipeline(iterThunk(theirIterMap, String), iterThunk(iterHead, 1))(array2iterator([1]));

expectTypeOf(readInto(theirs, [0, 0])).toEqualTypeOf<number>();
expectTypeOf(toArray(map(theirs, String))).toEqualTypeOf<string[]>();
expectTypeOf(pipe(theirs, op.map(String), op.toArray())).toEqualTypeOf<string[]>();
expectTypeOf(theirIterator2array(map([1], String))).toEqualTypeOf<string[]>();
expectTypeOf(theirIterator2array(chain([1]))).toEqualTypeOf<number[]>();
