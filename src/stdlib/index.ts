export { iterFilterMap, iterHead, iterMap, iterMapNumeric, iterSlice } from './adapters.js';
export { array2iterator, iterator2array } from './arrays.js';
export { iterPipeline, iterThunk } from './compose.js';
export { iterSome } from './some.js';
