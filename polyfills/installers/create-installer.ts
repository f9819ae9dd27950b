// An installer is a function that does what importing a polyfill entry does. In a bundle, a `require` of the entry
// calls the installer, because Rollup runs a required ES module early, even if the `require` itself never runs.
import type { Report } from '../define.js';
import { warnIfSkipped } from '../warn.js';

type Installer = {
  install(): void;
  /** A bundle's `require` calls this, so that nothing is installed again after an `import` of the same entry. */
  installOnce(): void;
};

export function createInstaller(defineAll: () => Report): Installer {
  let hasRun = false;
  function install(): void {
    hasRun = true;
    warnIfSkipped(defineAll());
  }
  return { install, installOnce: () => void (hasRun || install()) };
}
