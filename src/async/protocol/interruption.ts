// After an abort or a time-out, the user's code may catch the error and send a reply on a server's socket. The socket
// must therefore stay writable until the error arrives (streams/linger.ts), and helpers later in the chain may delay
// the error. So the error travels through our helpers in a wrapper, called an interruption. The wrapper is removed just
// before the user's code gets the error, and removing it calls `onDelivered`.

type Interruption = { readonly error: unknown; readonly onDelivered: () => void };

const interruptions = /* @__PURE__ */ new WeakSet<object>();

export function wrapInterruption(error: unknown, onDelivered: () => void): unknown {
  const interruption: Interruption = { error, onDelivered };
  interruptions.add(interruption);
  return interruption;
}

/** Unwraps an interruption that is about to reach the user's code. Any other error is returned unchanged. */
export function unwrapInterruption(error: any): unknown {
  if (!interruptions.has(error)) return error;
  error.onDelivered();
  return error.error;
}
