// An installer is the effect of a polyfill entry, as a function. In a bundle, a `require` of the entry calls the
// installer, because Rollup runs a required ES module early, even if the `require` itself never runs.
import type { Report } from '../report.js';
import { warnIfSkipped } from '../warn.js';

/** The installer acts only once, so a bundle that both imports and requires an entry installs it once. */
export function createInstaller(defineAll: () => Report): () => void {
  let hasRun = false;
  return () => {
    if (hasRun) return;
    hasRun = true;
    warnIfSkipped(defineAll());
  };
}
