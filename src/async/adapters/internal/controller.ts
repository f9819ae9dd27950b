import type { Signal } from '../../protocol/types.js';

export interface Controller {
  readonly signal: Signal;
  abort(): void;
}

declare const AbortController: new () => Controller;

/** A controller whose signal any number of callbacks may listen to. Nothing where the engine has none. */
export function createSharedController(): Controller | undefined {
  if (typeof AbortController !== 'function') return undefined;
  const controller = new AbortController();
  // Node 20 warns from the eleventh listener. The public way to lift that needs `node:events`, which browsers lack.
  Object.getOwnPropertySymbols(controller.signal).forEach((key) => {
    if (String(key) === 'Symbol(events.maxEventTargetListeners)')
      Reflect.set(controller.signal, key, Infinity);
  });
  return controller;
}
