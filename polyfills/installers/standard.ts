import { installWith } from '../define-standard.js';
import { createInstaller } from './create-installer.js';

export const install = /* @__PURE__ */ createInstaller(() => installWith({}));
