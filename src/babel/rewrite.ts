import type { types } from '@babel/core';
import { asMember, calleeOf, child } from './find/syntax.js';
import type { FileNames } from './names.js';
import type { Plan } from './plan.js';
import type { Api, Call, Path } from './types.js';
import { writeFunctions } from './write/functions.js';

/** Where an engine says that a call is: at the name of its function or method. */
function placeOf(call: Call): types.Node['loc'] {
  const callee = calleeOf(call);
  const { loc } = (asMember(callee) ? child(callee, 'property') : callee).node;
  // A source map would give that name to whatever is called there.
  return loc && { ...loc, identifierName: undefined };
}

/** Prepares the change, and gives the function that makes it. Until that is called, the file is as it was. */
export function prepareRewrite(
  { template, types }: Api,
  program: Path<types.Program>,
  plan: Plan,
  file: FileNames,
): () => void {
  const { name, inputs, text } = writeFunctions(plan, file);
  const declarations = template.statements.ast(text);
  const place = placeOf(plan.call);
  const stagePlaces = new Map(plan.stages.map(({ helper, call }) => [helper.name, placeOf(call)]));
  // Names get the chain's place, so that a stack leads there.
  for (const declaration of declarations)
    types.traverseFast(declaration, (node) => {
      if (types.isIdentifier(node)) node.loc = stagePlaces.get(node.name) ?? place;
    });

  return () => {
    // Only now are the nodes read, as a chain inside an argument may have been replaced.
    const args = inputs.map(({ path, isDeferred }) => {
      const node = path.node as types.Expression;
      return isDeferred ? types.arrowFunctionExpression([], node) : node;
    });
    const call = types.callExpression(Object.assign(types.identifier(name), { loc: place }), args);
    call.loc = plan.replaced.node.loc;
    plan.replaced.replaceWith(call);
    program.pushContainer('body', declarations);
  };
}
