/**
 * The plugin's output runs its loops only on a runtime with the format that it was built for. Otherwise it runs the
 * code as written. Raise this when an export of the runtime is retired or changes meaning, or when a rule changes
 * shape. Bundlers reject an import of a missing export, so a retired export must stay as a stub.
 */
export const format = 1;

/**
 * Raise this when the runtime gains exports. Older output keeps its loops. Newer output runs as written on an
 * older runtime, unless a bundler refuses the missing exports.
 */
export const revision = 3;
