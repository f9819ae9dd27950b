// Carries out a file's plan on its syntax tree.
import type { types } from '@babel/core';
import { nameOfCall } from './find/syntax.js';
import type { Load } from './load-runtime.js';
import type { FilePlan, Fusion } from './plan-file.js';
import type { Api, Call, Path } from './types.js';

function placeOf(call: Call): types.Node['loc'] {
  const { loc } = nameOfCall(call).node;
  // A source map would give that name to whatever is called there.
  return loc && { ...loc, identifierName: undefined };
}

/** Names get the chain's place, so that a stack leads there. */
function locate({ types }: Api, { plan, declarations }: Fusion): types.Node['loc'] {
  const place = placeOf(plan.call);
  const stagePlaces = new Map(plan.stages.map(({ helper, call }) => [helper.name, placeOf(call)]));
  for (const declaration of declarations)
    types.traverseFast(declaration, (node) => {
      if (types.isIdentifier(node)) node.loc = stagePlaces.get(node.name) ?? place;
    });
  return place;
}

function replaceChain(api: Api, program: Path<types.Program>, fusion: Fusion): void {
  const { types } = api;
  const { name, inputs, plan, declarations } = fusion;
  const args = inputs.map(({ path, isDeferred }) => {
    const node = path.node as types.Expression;
    return isDeferred ? types.arrowFunctionExpression([], node) : node;
  });
  const call = types.callExpression(
    Object.assign(types.identifier(name), { loc: locate(api, fusion) }),
    args,
  );
  call.loc = plan.replaced.node.loc;
  plan.replaced.replaceWith(call);
  program.pushContainer('body', declarations);
}

function insertLoad({ template }: Api, program: Path<types.Program>, load: Load): void {
  const statements = template.statements.ast(load.text);
  const { leadingComments } = program.node.body[load.index];
  // A comment between two statements belongs to both. It must be printed with the second, which it may annotate.
  if (load.previous && leadingComments) load.previous.trailingComments = null;
  if (load.index > 0) return void program.get('body')[load.index - 1].insertAfter(statements);
  statements[0].leadingComments = leadingComments?.splice(0, load.headerLength);
  program.unshiftContainer('body', statements);
}

export function rewriteTree(api: Api, program: Path<types.Program>, { fusions, load }: FilePlan): void {
  if (!load) return;
  // Inner ones first, since an outer one takes its arguments along as they are by then.
  for (const fusion of [...fusions].reverse()) replaceChain(api, program, fusion);
  insertLoad(api, program, load);
  // Later plugins go by the scopes, as to drop the imports that nothing uses.
  program.scope.crawl();
}
