import { installWith } from '../define-standard.js';
import { warnIfSkipped } from '../warn.js';

export type * from '../standard-types.js';

warnIfSkipped(installWith({}));
