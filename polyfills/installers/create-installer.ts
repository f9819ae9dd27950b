// An installer installs a polyfill when it is called, instead of when its module loads. In a bundle,
// `require('iterfuse/polyfill')` calls an installer. Installing on load would be wrong there, because Rollup runs a
// required ES module at start-up, even if the `require` call is never reached.
import type { Report } from '../define.js';
import { warnIfSkipped } from '../warn.js';

type Installer = {
  install(): void;
  /** Installs, unless an earlier `import` or `require` of this entry has done so. A bundled `require` calls this. */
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
