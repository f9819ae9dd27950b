/**
 * Output runs its loops only on a runtime of the format that it was made for, and else runs the code as
 * written. Raise this when an export of the runtime changes its meaning or goes, or a rule its shape.
 * Bundlers refuse a missing export, so one that goes must stay as a stub.
 */
export const format = 1;

/**
 * Raise this when the runtime gains exports. Older output keeps its loops. Newer output runs as written on an
 * older runtime, unless a bundler refuses the missing exports.
 */
export const revision = 3;
