import { extensionMethods } from './extension-methods.js';
import { createReport, defineMethods, type Report } from './report.js';
import { findSharedPrototype, shareWithBuiltIns } from './shared-prototype.js';

/** Installs the three extensions whatever is there, and nothing else. */
export function defineExtensions(): Report {
  const report = createReport();
  const prototype = findSharedPrototype();
  defineMethods(report, prototype, extensionMethods);
  shareWithBuiltIns(prototype, Object.keys(extensionMethods));
  return report;
}
