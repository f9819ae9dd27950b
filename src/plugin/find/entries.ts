/**
 * A file that calls a chain of iterfuse's functions must import at least one of these entry points. So the plugin looks
 * for such calls only in files that name one.
 */
export const ENTRIES = ['iterfuse', 'iterfuse/compile', 'iterfuse/async'];

/** The entry point that the plugin's generated code imports. */
export const RUNTIME = 'iterfuse/babel/runtime';
