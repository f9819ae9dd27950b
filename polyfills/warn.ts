import type { Report } from './define.js';

declare const console: { warn(message: string): void };

let hasWarned = false;

/**
 * Warns once about anything that could not be installed. An `import 'iterfuse/polyfill'` returns no report, so the user
 * would not find out otherwise.
 */
export function warnIfSkipped({ skipped }: Report): void {
  if (hasWarned || !skipped.length || typeof console !== 'object') return;
  hasWarned = true;
  const cause =
    String(skipped) === 'Iterator' ? 'there is no writable global object' : 'the built-ins are frozen';
  console.warn(`iterfuse: ${cause}, so these were not installed: ${skipped.join(', ')}`);
}
