import { PassThrough } from 'node:stream';

/** A web stream that gives one item and then nothing, and a check that it was cancelled and unlocked. */
export function webStream() {
  let cancels = 0;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue(1),
    cancel: () => void cancels++,
  });
  return { source, isLetGo: () => cancels === 1 && !source.locked };
}

/** Each gives one item, and then nothing. */
export const streams = {
  'a Node stream'() {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    return { source, isLetGo: () => source.destroyed };
  },
  'a web stream': webStream,
  "a web stream with no iterator, as Safari's"() {
    const { source, isLetGo } = webStream();
    return { source: { getReader: () => source.getReader() }, isLetGo };
  },
};
