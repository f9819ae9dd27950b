// Prints the output of the `report` option. Each chain of helpers gets one line, which says whether it was "fused"
// (turned into a loop), or why not.
import type { Decision } from '../../plan/join.js';
import type { SourceFile } from '../../plan/originals.js';
import type { Reason } from '../../plan/reasons.js';
import { createLocator } from './locate.js';

const QUOTE_LENGTH = 50;

/** Babel may be given code without a file name. */
const nameOf = (path: string): string => path || 'unknown';

/** The start of a chain's text, on one line. */
function quote(text: string): string {
  const line = text
    .replace(/\s*\n\s*(?=[.)])|(?<=\()\s+/g, '')
    .replace(/\s+/g, ' ')
    .replace(/`/g, "'");
  return line.length > QUOTE_LENGTH ? `${line.slice(0, QUOTE_LENGTH)}…` : line;
}

function describe({ plan, reason }: Decision): string {
  if (!plan) return `not fused: ${reason}`;
  return reason ? `fused in part: ${reason}` : 'fused';
}

/** Prints a line for each decision. Call this before editing the syntax tree, since it reads the chains' nodes. */
export function printReport(file: SourceFile, decisions: readonly Decision[]): void {
  if (decisions.length === 0) return;
  const locate = createLocator(file);
  for (const decision of decisions) {
    const { start, end, loc } = decision.start.node;
    // Print the node if it has no source text: Babel was given only a syntax tree, or another plugin made the node.
    const text = (end && file.code.slice(start!, end)) || String(decision.start);
    const { path, line } = locate(text, loc?.start);
    console.log(`${nameOf(path)}:${line}: ${describe(decision)} \`${quote(text)}\``);
  }
}

/** Prints a single line for a file that could not be analysed at all. */
export function printFailure(path: string, reason: Reason): void {
  console.log(`${nameOf(path)}:1: not fused: ${reason}`);
}
