import { defineExtensions } from '../define-extensions.js';
import { createInstaller } from './create-installer.js';

export const { install, installOnce } = createInstaller(defineExtensions);
