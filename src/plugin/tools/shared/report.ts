// Prints the report, which has one line for each chain.
import type { Decision } from '../../plan/join.js';
import type { SourceFile } from '../../plan/originals.js';
import type { Reason } from '../../plan/reasons.js';
import { createLocator } from './locate.js';

const QUOTE_LENGTH = 50;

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

/** Call this before the syntax tree is changed. */
export function printReport(file: SourceFile, decisions: readonly Decision[]): void {
  if (decisions.length === 0) return;
  const locate = createLocator(file);
  for (const decision of decisions) {
    const { start, end, loc } = decision.start.node;
    // Babel may have been given only a syntax tree, or another plugin may have made this node.
    const text = (end && file.code.slice(start!, end)) || String(decision.start);
    const { path, line } = locate(text, loc?.start);
    console.log(`${path || 'unknown'}:${line}: ${describe(decision)} \`${quote(text)}\``);
  }
}

/** The one line for a file whose chains could not be looked at. */
export function printFailure(path: string, reason: Reason): void {
  console.log(`${path || 'unknown'}:1: not fused: ${reason}`);
}
