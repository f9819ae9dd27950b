declare const self: object;
declare const window: object;
declare const global: object;

/* c8 ignore next 6 -- tests take each branch in another realm, and c8 cannot merge top-level branches */
/** The global object, or undefined on a host that has no name for it, such as QML or a mini program. */
export const globalObject = ((typeof globalThis === 'object' && globalThis) ||
  (typeof self === 'object' && self) ||
  (typeof window === 'object' && window) ||
  (typeof global === 'object' && global) ||
  undefined) as Record<string, unknown> | undefined;
