import { installWithoutNatives } from '../without-natives.js';

await installWithoutNatives('es-iterator-helpers/auto');

export * from './native.js';
