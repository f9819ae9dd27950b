// Validates the options that a user passes to the plugin. `entry` is the module's name, such as 'iterfuse/vite'.
import { readOptions } from '../../../protocol/arguments.js';
import { excerpt, mismatch } from '../../../protocol/errors.js';

export type Options = {
  /** Prints a line for each chain: where it is, and "fused" or why not. */
  readonly report?: boolean | undefined;
};

/** Returns whether the user has asked for a report. */
export function readReportOption(entry: string, given: Options | undefined): boolean {
  const options = readOptions(entry, given);
  const unknown = Object.keys(options).find((key) => key !== 'report');
  if (unknown !== undefined)
    throw new TypeError(`${entry}: the only option is report, got "${excerpt(unknown)}"`);
  const { report = false } = options;
  if (typeof report !== 'boolean') throw mismatch(entry, 'options.report', 'a boolean', report);
  return report;
}
