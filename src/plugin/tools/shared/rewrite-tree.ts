// Makes a file's changes on its syntax tree.
import type { types } from '@babel/core';
import { nameOfCall } from '../../find/syntax.js';
import type { Api, Path } from '../../find/types.js';
import type { FileChanges, ParsedReplacement } from '../../write/file.js';
import type { Load } from '../../write/load.js';

function placeOf(call: Path): types.Node['loc'] {
  const { loc } = nameOfCall(call).node;
  // With `identifierName`, a source map would give the helper's name to whatever is called there.
  return loc && { ...loc, identifierName: undefined };
}

/** Gives the generated identifiers their places in the user's chain, so that a stack trace leads there. */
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
  // Babel attaches a comment between two statements to both. It must stay with the second, which it may annotate.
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
  // Inner expressions go first, since an outer one takes its arguments along as they are by then.
  for (const replacement of [...replacements].reverse()) {
    mapToChain(api, replacement);
    replaceWithCall(api, replacement);
    program.pushContainer('body', replacement.declarations);
  }
  insertLoad(api, program, load!);
  // Later plugins rely on the scopes, for example to drop the imports that nothing uses.
  program.scope.crawl();
}
