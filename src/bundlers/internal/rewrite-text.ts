// Carries out a file's plan on its text. Babel's printer would move lines, and could misprint what a later tool must read.
import { nameOfCall } from '../../babel/find/syntax.js';
import type { Load } from '../../babel/load-runtime.js';
import type { Fusion } from '../../babel/plan-file.js';
import type { Path } from '../../babel/types.js';

/** A run of the output. It is a copy of the input from `origin` on, or new text that stands for that place. */
export type Piece = { readonly text: string; readonly origin: number; readonly isCopy: boolean };

/** `text` takes the place of the input from `start` to `end`. */
type Edit = { readonly start: number; readonly end: number; readonly text: string; readonly origin: number };

const originOf = ({ plan }: Fusion): number => nameOfCall(plan.call).node.start!;

const lineEndsIn = (text: string): string => text.replace(/[^\n\r\u2028\u2029]+/g, ' ');

/** As in `new [...chain].constructor()`, where the loop's name would be taken for the class. */
const followsNew = ({ key, parentPath }: Path): boolean =>
  key === 'callee'
    ? parentPath!.isNewExpression()
    : ['object', 'tag', 'expression'].includes(key as string) && followsNew(parentPath!);

/** The arguments stay where they are. All that lies between them makes way for the call, but for its line ends. */
function editChain(code: string, fusion: Fusion): Edit[] {
  const { name, inputs, plan } = fusion;
  const origin = originOf(fusion);
  const edits: Edit[] = [];
  let start = plan.replaced.node.start!;
  const [before, after] = followsNew(plan.replaced) ? ['(', ')'] : [' ', ''];
  let text = `${before}${name}(`;
  function replaceUpTo(end: number, ending: string): void {
    edits.push({ start, end, text: text + lineEndsIn(code.slice(start, end)) + ending, origin });
  }
  const onOneLine = ({ node }: Path): string =>
    code.slice(node.start!, node.end!).replace(/(\/\/.*)?[\n\r]/g, ' ');

  for (const { path, isCallee, isDeferred } of inputs) {
    if (isCallee) text += `${onOneLine(path)}, `;
    else {
      replaceUpTo(path.node.start!, isDeferred ? '() => (' : '(');
      start = path.node.end!;
      text = '), ';
    }
  }
  text = text.slice(0, -', '.length);
  replaceUpTo(plan.replaced.node.end!, `)${after}`);
  return edits;
}

/** The loops go after the last line, so every line keeps its number. */
export function rewriteText(code: string, fusions: readonly Fusion[], load: Load): Piece[] {
  const insert = (at: number, text: string, origin: number): Edit => ({ start: at, end: at, text, origin });
  const edits = [
    // The statement before may lack its semicolon.
    insert(load.offset, `;${load.text}`, load.offset),
    ...fusions.flatMap((fusion) => editChain(code, fusion)),
    ...fusions.map((fusion) =>
      insert(code.length, `\n${fusion.text.replace(/\s+/g, ' ')}\n`, originOf(fusion)),
    ),
  ];
  let copied = 0;
  return edits
    .sort((a, b) => a.start - b.start)
    .flatMap(({ start, end, text, origin }) => {
      const copy = { text: code.slice(copied, start), origin: copied, isCopy: true };
      copied = end;
      return [copy, { text, origin, isCopy: false }];
    });
}
