declare const self: object;
declare const window: object;
declare const global: object;

/* c8 ignore next 4 -- as in src/engine/intrinsics.ts */
export const globalObject = ((typeof globalThis === 'object' && globalThis) ||
  (typeof self === 'object' && self) ||
  (typeof window === 'object' && window) ||
  global) as Record<string, unknown>;
