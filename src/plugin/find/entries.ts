/** The entry points of our package that a file must import to start a chain of our functions. */
export const ENTRIES = ['iterfuse', 'iterfuse/compile', 'iterfuse/async'];

/** The entry point that the plugin's generated code imports. */
export const RUNTIME = 'iterfuse/babel/runtime';
