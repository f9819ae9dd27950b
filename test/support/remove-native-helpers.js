/** Takes the realm back to before iterator helpers. Self-contained, so that its text can run in another realm. */
export function removeNativeHelpers() {
  const shared = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const key of Reflect.ownKeys(shared)) {
    if (key !== Symbol.iterator) delete shared[key];
  }
  delete globalThis.Iterator;
}
