// Version numbers for `iterfuse/babel/runtime` ("the runtime"), which the plugin's generated code imports. Users may
// publish that code, so it can end up running with a different release of iterfuse.

/**
 * Generated code runs its loops only if this number is the one that it was built with. Otherwise it runs the user's
 * original calls. Raise the number when an export of the runtime is retired or changes meaning, or when the properties
 * of a rule (protocol/rule.ts) change. A retired export must stay as a stub, because bundlers reject an import of a
 * missing export.
 */
export const format = 1;

/**
 * Raise this number when the runtime gains exports. Code from an older plugin still runs its loops. On an older
 * runtime, code from a newer plugin runs the user's original calls, unless a bundler rejects the missing exports.
 */
export const revision = 3;
