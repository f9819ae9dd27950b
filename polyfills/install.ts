import { readOptions } from '../src/protocol/arguments.js';
import { mismatch } from '../src/protocol/errors.js';
import { installWith } from './define-standard.js';
import { extensionMethods } from './extension-methods.js';
import type { Report } from './report.js';

/**
 * Installs the standard helpers where they are missing or faulty, and, unless `extensions` is
 * false, `filterMap`, `slice` and `toArray(out)`. It returns the names that it `installed`, and
 * those that it `skipped` because the built-ins are frozen. A sound native is in neither list.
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
