import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** How many of the WeakRefs still lead somewhere, once the collector has had its chances to get them down to `allowed`. */
export async function countAlive(references, allowed = 0) {
  const held = () => references.filter((reference) => reference.deref()).length;
  // A WeakRef holds on until the current job ends, and so may a compilation under way.
  for (let tries = 0; tries < 50 && held() > allowed; tries++) {
    await setTimeout(tries);
    collectGarbage();
  }
  return held();
}
