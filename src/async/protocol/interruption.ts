// The error of an abort or a time-out travels through our helpers in a wrapper. Stages and drivers may hold it up,
// and a socket stays writable until it has come out.

type Interruption = { readonly error: unknown; readonly onHeard: () => void };

const interruptions = /* @__PURE__ */ new WeakSet<object>();

export function wrapInterruption(error: unknown, onHeard: () => void): unknown {
  const interruption: Interruption = { error, onHeard };
  interruptions.add(interruption);
  return interruption;
}

/** What the user's code gets for an error that leaves our helpers. */
export function handOver(error: any): unknown {
  if (!interruptions.has(error)) return error;
  error.onHeard();
  return error.error;
}
