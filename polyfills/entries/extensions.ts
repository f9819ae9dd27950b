import { defineExtensions } from '../define-extensions.js';
import { warnIfSkipped } from '../warn.js';

export type * from '../extension-types.js';

warnIfSkipped(defineExtensions());
