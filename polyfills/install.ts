import { readOptions } from '../src/protocol/arguments.js';
import { mismatch } from '../src/protocol/errors.js';
import { installWith } from './define-standard.js';
import { extensionMethods } from './extension-methods.js';
import type { Report } from './define.js';

/**
 * Installs the polyfill when you call it. It adds the standard iterator helpers where they are missing or
 * faulty. Unless `options.extensions` is false, it also adds `filterMap`, `slice` and `toArray(out)`.
 *
 * It returns two arrays of names. `installed` lists what this call defined, and `skipped` what it could
 * not define because the built-ins are frozen, or because the host has no name for the global object. A
 * correct built-in method is kept, and is in neither list. Besides the methods, the names can be
 * `Iterator`, `constructor`, `Symbol.toStringTag` and `Symbol.dispose`.
 *
 * @example
 * import { install } from 'iterfuse/install';
 * import type {} from 'iterfuse/polyfill'; // declares the methods, and installs nothing
 * install().skipped; // => []
 * [1, 2, 3].values().slice(-2).toArray(); // => [2, 3]
 */
export function install(
  options: { readonly extensions?: boolean | undefined } | undefined = undefined,
): Report {
  const { extensions = true } = readOptions('install', options);
  if (typeof extensions !== 'boolean')
    throw mismatch('install', 'options.extensions', 'a boolean', extensions);
  return installWith(extensions ? extensionMethods : {});
}
