import { abortable, chain, map, mapConcurrent, type AsyncHelper } from 'iterfuse/async';

export async function firstSize(body: ReadableStream<Uint8Array>): Promise<number | undefined> {
  await using chunks = chain(abortable(body, AbortSignal.timeout(9)));
  await using sizes = map(chunks, (chunk) => chunk.length);
  return (await sizes.next()).value;
}

export const responses: AsyncHelper<Response> = mapConcurrent(
  ['/a'],
  (url, _, signal) => fetch(url, { signal }),
  { concurrency: 2 },
);
export const iterator: AsyncIterableIterator<Response> = responses;
