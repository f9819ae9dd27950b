declare const self: object;
declare const window: object;
declare const global: object;

export const globalObject = ((typeof globalThis === 'object' && globalThis) ||
  (typeof self === 'object' && self) ||
  (typeof window === 'object' && window) ||
  global) as Record<string, unknown>;
