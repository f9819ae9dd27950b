import '../../without-natives.js';
import 'core-js/actual/iterator/index.js';

export * from './native.js';
