import '../core-js-iteration.cjs';
import './polyfill.js';
