import type { Report } from './define.js';

declare const console: { warn(message: string): void };

let hasWarned = false;

/** An import has no caller to hand its report to. */
export function warnIfSkipped({ skipped }: Report): void {
  if (hasWarned || !skipped.length || typeof console !== 'object') return;
  hasWarned = true;
  console.warn(
    `iterfuse: the built-ins are frozen or out of reach, so these were not installed: ${skipped.join(', ')}`,
  );
}
