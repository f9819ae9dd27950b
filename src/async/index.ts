export * from './twins.generated.js';
export { abortable } from './adapters/abortable.js';
export { batch } from './adapters/batch.js';
export { flatMapConcurrent } from './adapters/flat-map-concurrent.js';
export { lines } from './adapters/lines.js';
export { mapConcurrent } from './adapters/map-concurrent.js';
export { merge } from './adapters/merge.js';
export { timeout } from './adapters/timeout.js';
export { chain } from './chain.js';
export { concat } from './sources/concat.js';
export { peek } from './sources/peek.js';
export { tee } from './sources/tee.js';

export type { AsyncHelper, AsyncSource } from './protocol/types.js';
