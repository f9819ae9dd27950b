import { install } from '../installers/extensions.js';

export type * from '../extension-types.js';

install();
