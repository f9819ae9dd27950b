// What the text of a loop calls. Published builds hold such text: see `format` in babel/runtime before changing any of it.
export { openResult, openSource, openToResume, startSource } from './cursor.js';
export { abandon, close } from './close.js';
export { endTyped, isTypedValues } from './typed-array.js';
export { areHelpersUntouched } from './untouched.js';
export { call, isObject, iteratorKey } from '../../engine/intrinsics.js';
export { isPlainArray } from '../../engine/native-iteration.js';
export { DONE, SKIP } from '../../protocol/rule.js';
