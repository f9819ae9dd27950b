// The one option, and what it prints.
import { readOptions } from '../protocol/arguments.js';
import { excerpt, mismatch } from '../protocol/errors.js';

declare const console: { log(line: string): void };

export type Options = {
  /** Prints a line for each chain: where it is, and "fused" or why not. */
  readonly report?: boolean | undefined;
};

export function readReport(entry: string, given: Options | undefined): boolean {
  const options = readOptions(entry, given);
  const unknown = Object.keys(options).find((key) => key !== 'report');
  if (unknown !== undefined)
    throw new TypeError(`${entry}: the only option is report, got "${excerpt(unknown)}"`);
  const { report = false } = options;
  if (typeof report !== 'boolean') throw mismatch(entry, 'options.report', 'a boolean', report);
  return report;
}

export function printVerdict(filename: string, line: number | undefined, obstacle: string | undefined): void {
  console.log(`${filename || 'unknown'}:${line}: ${obstacle ? `not fused: ${obstacle}` : 'fused'}`);
}
