import { extensionMethods } from './extension-methods.js';
import { defineMethods, type Report } from './define.js';
import { findSharedPrototype, shareWithBuiltIns } from './shared-prototype.js';

/** Installs only `filterMap`, `slice` and the extended `toArray`, replacing any existing methods of those names. */
export function defineExtensions(): Report {
  const report: Report = { installed: [], skipped: [] };
  const prototype = findSharedPrototype();
  const names = Object.keys(extensionMethods);
  defineMethods(report, prototype, extensionMethods, names);
  shareWithBuiltIns(prototype, names);
  return report;
}
