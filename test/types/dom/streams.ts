import { expectTypeOf } from 'expect-type';
import { chain, concat, lines, merge, toArray, type AsyncHelper } from 'iterfuse/async';

declare const response: Response;
declare const texts: ReadableStream<string>;
declare const numbers: ReadableStream<number>;

expectTypeOf(toArray(texts)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(lines(response.body!)).toEqualTypeOf<AsyncHelper<string>>();
expectTypeOf(chain(response.body!).map((chunk) => chunk.length)).toEqualTypeOf<chain<number>>();
expectTypeOf(chain([1]).flatMap(() => texts)).toEqualTypeOf<chain<string>>();
expectTypeOf(merge([texts, numbers])).toEqualTypeOf<AsyncHelper<string | number>>();
expectTypeOf(concat(texts, numbers)).toEqualTypeOf<AsyncHelper<string | number>>();
expectTypeOf(chain([1]).flatMapConcurrent(async () => texts, { concurrency: 2 })).toEqualTypeOf<
  chain<string>
>();
// @ts-expect-error its body is the source
chain(response);
expectTypeOf(chain([1]).flatMap(async () => texts)).toEqualTypeOf<chain<string>>();
