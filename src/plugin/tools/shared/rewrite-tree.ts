// Applies the plugin's changes to Babel's syntax tree. It replaces each chain of helpers with a call, appends the
// generated functions, and inserts the import that they need. rewrite-text.ts does the same on the file's text.
import type { types } from '@babel/core';
import { stackTracePathOf } from '../../find/syntax.js';
import type { Api, Path } from '../../find/types.js';
import type { FileChanges, ParsedReplacement } from '../../write/file.js';
import type { Load } from '../../write/load.js';

function placeOf(call: Path): types.Node['loc'] {
  const { loc } = stackTracePathOf(call).node;
  // Clear `identifierName`, or the source map would label the generated identifier with the helper's name.
  return loc && { ...loc, identifierName: undefined };
}

/** Sets the `loc` of each generated identifier to a place in the user's chain, so that stack traces point there. */
function mapToChain({ types }: Api, { site, declarations }: ParsedReplacement): void {
  const place = placeOf(site.plan.end);
  const stepPlaces = new Map(site.plan.steps.map(({ helper, call }) => [helper.name, placeOf(call)]));
  for (const declaration of declarations)
    types.traverseFast(declaration, (node) => {
      if (types.isIdentifier(node)) node.loc = stepPlaces.get(node.name) ?? place;
    });
}

function replaceWithCall({ types }: Api, { site }: ParsedReplacement): void {
  const { name, inputs, repeated, plan } = site;
  const args = inputs.map(({ path, isDeferred }) => {
    const node = path.node as types.Expression;
    return isDeferred ? types.arrowFunctionExpression([], node) : node;
  });
  const callee = Object.assign(types.identifier(name), { loc: placeOf(plan.end) });
  const call = types.callExpression(callee, [...args, ...repeated.map((each) => types.identifier(each))]);
  call.loc = plan.replaced.node.loc;
  plan.replaced.replaceWith(call);
}

function insertLoad({ template }: Api, program: Path<types.Program>, load: Load): void {
  const statements = template.statements.ast(load.text);
  const { leadingComments } = program.node.body[load.index];
  // Babel attaches a comment between two statements to both of them. The comment may annotate the second statement, so
  // our import must go above the comment. Babel prints it that way once the first statement no longer has the comment.
  if (load.previous && leadingComments) load.previous.trailingComments = null;
  if (load.index > 0) return void program.get('body')[load.index - 1].insertAfter(statements);
  statements[0].leadingComments = leadingComments?.splice(0, load.headerLength);
  program.unshiftContainer('body', statements);
}

export function rewriteTree(
  api: Api,
  program: Path<types.Program>,
  { replacements, load }: FileChanges,
): void {
  // Replace inner expressions first. An outer call is built from its argument nodes, so those must already be final.
  for (const replacement of [...replacements].reverse()) {
    mapToChain(api, replacement);
    replaceWithCall(api, replacement);
    program.pushContainer('body', replacement.declarations);
  }
  insertLoad(api, program, load!);
  // Refresh Babel's scopes. Later plugins rely on them, for example to drop unused imports.
  program.scope.crawl();
}
