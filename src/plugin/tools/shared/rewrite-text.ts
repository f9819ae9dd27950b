// Makes a file's changes on its text. Babel's printer would move lines, and could misprint what a later tool must read.
import { nameOfCall } from '../../find/syntax.js';
import type { Path } from '../../find/types.js';
import type { FileChanges } from '../../write/file.js';
import type { Site } from '../../write/site.js';

/** A piece of the output. It is either copied from the offset `origin` of the input, or is new text that stands for that place. */
export type Piece = { readonly text: string; readonly origin: number; readonly isCopy: boolean };

/** `text` takes the place of the input from `start` to `end`. */
type Edit = { readonly start: number; readonly end: number; readonly text: string; readonly origin: number };

const originOf = ({ plan }: Site): number => nameOfCall(plan.end).node.start!;

const lineEndsIn = (text: string): string => text.replace(/[^\n\r\u2028\u2029]+/g, ' ');

/** Whether the expression comes first after a `new`, as in `new [...chain].constructor()`. A call needs parentheses there. */
const followsNew = ({ key, parentPath }: Path): boolean =>
  key === 'callee'
    ? parentPath!.isNewExpression()
    : ['object', 'tag', 'expression'].includes(key as string) && followsNew(parentPath!);

/** The inputs stay where they are. The text between them is replaced by that of a call, but keeps its line ends. */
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

/** The loops go after the last line, so every line keeps its number. */
export function rewriteText(code: string, { replacements, load }: FileChanges): Piece[] {
  const insert = (at: number, text: string, origin: number): Edit => ({ start: at, end: at, text, origin });
  const edits = [
    // The statement before may lack its semicolon.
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
