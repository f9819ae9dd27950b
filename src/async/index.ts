export * from './twins.generated.js';
export { abortable } from './adapters/abortable.js';
export { mapConcurrent } from './adapters/map-concurrent.js';
export { chain } from './chain.js';
export { concat } from './sources/concat.js';

export type { AsyncHelper, AsyncSource } from './protocol/types.js';
