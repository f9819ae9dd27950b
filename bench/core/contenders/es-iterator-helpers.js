import '../../without-natives.js';
import 'es-iterator-helpers/auto';

export * from './native.js';
