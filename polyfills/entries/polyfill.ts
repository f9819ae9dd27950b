import { install } from '../installers/polyfill.js';

export type * from '../extension-types.js';
export type * from '../standard-types.js';

install();
