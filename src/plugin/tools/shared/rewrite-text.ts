// Applies the plugin's changes to a file's text. We avoid Babel's printer, which would move lines and could misprint
// syntax that a later tool must read. A "site" is an expression to replace with a call of a generated function, and its
// "inputs" are the parts that become the call's arguments: `toArray(map(rows, fn))` becomes `_loop(rows, fn)`.
import { stackTracePathOf } from '../../find/syntax.js';
import type { Path } from '../../find/types.js';
import type { FileChanges } from '../../write/file.js';
import type { Site } from '../../write/site.js';

/**
 * A stretch of output text. If `isCopy`, the text was copied from offset `origin` of the original file. Otherwise the
 * text was generated, and the source map attributes it to offset `origin`.
 */
export type Piece = { readonly text: string; readonly origin: number; readonly isCopy: boolean };

/** Replaces the range from `start` to `end` with `text`. The source map attributes `text` to offset `origin`. */
type Edit = { readonly start: number; readonly end: number; readonly text: string; readonly origin: number };

const originOf = ({ plan }: Site): number => stackTracePathOf(plan.end).node.start!;

const lineEndsIn = (text: string): string => text.replace(/[^\n\r\u2028\u2029]+/g, ' ');

/**
 * Whether the expression directly follows `new`, as in `new [...chain].constructor()`. Its replacement then needs
 * parentheses, or `new` would apply to the generated function.
 */
const followsNew = ({ key, parentPath }: Path): boolean =>
  key === 'callee'
    ? parentPath!.isNewExpression()
    : ['object', 'tag', 'expression'].includes(key as string) && followsNew(parentPath!);

/** Returns the edits that turn a site into a call. Only the text around the inputs changes. Line breaks are kept. */
function editSite(code: string, site: Site): Edit[] {
  const { name, inputs, repeated, plan } = site;
  const [before, after] = followsNew(plan.replaced) ? ['(', ')'] : [' ', ''];
  const starts = [plan.replaced.node.start!, ...inputs.map(({ path }) => path.node.end!)];
  const ends = [...inputs.map(({ path }) => path.node.start!), plan.replaced.node.end!];
  return starts.map((start, i) => {
    const [end, input] = [ends[i], inputs[i]];
    const head = i === 0 ? `${before}${name}(` : input ? '), ' : ')';
    const tail = input ? (input.isDeferred ? '() => (' : '(') : `${['', ...repeated].join(', ')})${after}`;
    return { start, end, text: head + lineEndsIn(code.slice(start, end)) + tail, origin: originOf(site) };
  });
}

/** Returns the output, in pieces. Generated functions go at the end, so the user's lines keep their numbers. */
export function rewriteText(code: string, { replacements, load }: FileChanges): Piece[] {
  const insert = (at: number, text: string, origin: number): Edit => ({ start: at, end: at, text, origin });
  const edits = [
    // Start with `;`, in case the previous statement has none.
    insert(load!.offset, `;${load!.text}`, load!.offset),
    ...replacements.flatMap(({ site }) => editSite(code, site)),
    ...replacements.map(({ site, text }) =>
      insert(code.length, `\n${text.replace(/\s+/g, ' ')}\n`, originOf(site)),
    ),
  ];
  let copied = 0;
  return edits
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .flatMap(({ start, end, text, origin }) => {
      const copy = { text: code.slice(copied, start), origin: copied, isCopy: true };
      copied = end;
      return [copy, { text, origin, isCopy: false }];
    });
}
