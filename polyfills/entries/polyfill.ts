import { installWith } from '../define-standard.js';
import { extensionMethods } from '../extension-methods.js';
import { warnIfSkipped } from '../warn.js';

export type * from '../extension-types.js';
export type * from '../standard-types.js';

warnIfSkipped(installWith(extensionMethods));
