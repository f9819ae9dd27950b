import { installWithoutNatives } from '../without-natives.js';

await installWithoutNatives('core-js/actual/iterator/index.js');

export * from './native.js';
