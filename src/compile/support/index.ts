// The functions and values that generated loops use. Users' published builds contain such loops, so read
// src/plugin/runtime/format.ts before you change any of these exports.
export { openResult, openSource, openToResume, startSource } from './cursor.js';
export { abandon, close } from './close.js';
export { endTyped, isTypedValues } from './typed-array.js';
export { areHelpersUntouched } from './untouched.js';
export { call, isObject, iteratorKey } from '../../engine/intrinsics.js';
export { isPlainArray } from '../../engine/native-iteration.js';
export { DONE, SKIP } from '../../protocol/rule.js';
