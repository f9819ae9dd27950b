import { install } from '../installers/standard.js';

export type * from '../standard-types.js';

install();
