import { extensionMethods } from './extension-methods.js';
import { defineMethods, type Report } from './define.js';
import { findSharedPrototype, shareWithBuiltIns } from './shared-prototype.js';

/** Installs the three extensions whatever is there, and nothing else. */
export function defineExtensions(): Report {
  const report: Report = { installed: [], skipped: [] };
  const prototype = findSharedPrototype();
  const names = Object.keys(extensionMethods);
  defineMethods(report, prototype, extensionMethods, names);
  shareWithBuiltIns(prototype, names);
  return report;
}
