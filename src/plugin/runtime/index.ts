// The entry `iterfuse/babel/runtime`, which the plugin's generated code imports. Users should not call it directly.
// Published code refers to these exports by name, so a released export must never be renamed (see format.ts).
export * from '../../compile/support/index.js';
export * from './helpers.generated.js';
export { chain } from '../../compose/chain.js';
export { pipe } from '../../compose/pipe.js';
export { pipeline } from '../../compose/pipeline.js';
export { compile } from '../../compile/compile.js';
export { iteratesItself } from '../../compile/support/untouched.js';
export { sampleArrayIterator } from '../../engine/native-iteration.js';
export { boundsOf, range } from '../../sources/range.js';
export { fromEntriesRule, isFromEntries, isMap, isSet, newMapRule, newSetRule } from './collections.js';
export { format, revision } from './format.js';
export { createIterator } from './iterator.js';
export { fits, isArrayFrom, isChainUntouched, spreadsArrays, thunkOf } from './guards.js';
export { helpersOf, isTrusted, rankFor } from './methods.js';
export { endEmpty, hasPlainValues, hasTypedValues, openResultOf, startReceiver } from './receivers.js';
export { asCompiled, runPipeline } from './stages.js';
export {
  abandonPlaceholder,
  createPlaceholder,
  isPlaceholderAndUnpatched,
  openPlaceholder,
  takeOver,
  toHelper,
} from './placeholders.js';
export { getIteratorDirect } from '../../protocol/open.js';
export { shapeOf } from '../../compile/shape.js';
export { toIterator } from '../../compile/support/cursor.js';
