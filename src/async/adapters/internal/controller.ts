import type { Signal } from '../../protocol/types.js';

export type Controller = { readonly signal: Signal; abort(): void };

declare const AbortController: new () => Controller;

/** Nothing on an engine that has none. */
export const createController = (): Controller | undefined =>
  typeof AbortController === 'function' ? new AbortController() : undefined;
