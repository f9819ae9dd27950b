// Version numbers for `iterfuse/babel/runtime` ("the runtime"), which the plugin's generated code imports. Users may
// publish that code, so it can end up running with a different release of iterfuse.

/**
 * Generated code runs its loops only if `format` has the same value as when that code was generated. Otherwise it runs
 * the user's original calls. Raise the number when an export of the runtime is retired or changes meaning. Also raise
 * it when the properties of `Rule` (protocol/rule.ts) change, since the loops read them. A retired export must stay as
 * a stub, because bundlers reject an import of a missing export.
 */
export const format = 1;

/**
 * Raise this number when the runtime gains exports. Code that was generated for a lower revision still runs its loops.
 * Code that was generated for a higher revision runs the user's original calls instead. A bundler may also reject such
 * code, because it uses exports that this runtime lacks.
 */
export const revision = 3;
