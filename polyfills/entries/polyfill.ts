import { extensionMethods } from '../extension-methods.js';
import { installWith } from '../define-standard.js';
import { warnIfSkipped } from '../warn.js';

export type * from '../extension-types.js';

warnIfSkipped(installWith(extensionMethods));
