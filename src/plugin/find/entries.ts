/** The entries whose exports start a chain. */
export const ENTRIES = ['iterfuse', 'iterfuse/compile', 'iterfuse/async'];

/** The entry that the plugin's output imports. */
export const RUNTIME = 'iterfuse/babel/runtime';
