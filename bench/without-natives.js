import { removeNativeHelpers } from '../test/support/remove-native-helpers.js';

/** A polyfill would otherwise leave the engine's helpers in place. */
export async function installWithoutNatives(polyfill) {
  removeNativeHelpers();
  await import(polyfill);
}
