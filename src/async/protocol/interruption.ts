// An interruption is the error of an abort or a time-out, in a wrapper. Later helpers may delay the error, and a
// server's socket must stay writable until the user's code gets it (streams/linger.ts). So the error travels
// through our helpers in the wrapper, and unwrapping it signals that it has been delivered.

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
