import { installWith } from '../define-standard.js';
import { createInstaller } from './create-installer.js';

export const { install, installOnce } = createInstaller(() => installWith({}));
