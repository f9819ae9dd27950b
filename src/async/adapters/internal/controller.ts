import type { Signal } from '../../protocol/types.js';

export type Controller = { readonly signal: Signal; abort(): void };

declare const AbortController: new () => Controller;

/** Returns `undefined` on an engine that has no `AbortController`. */
export const createController = (): Controller | undefined =>
  typeof AbortController === 'function' ? new AbortController() : undefined;
