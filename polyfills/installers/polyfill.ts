import { installWith } from '../define-standard.js';
import { extensionMethods } from '../extension-methods.js';
import { createInstaller } from './create-installer.js';

export const { install, installOnce } = createInstaller(() => installWith(extensionMethods));
