// If a method is missing, engines quote the code in their message, as in "state.rows.values is not a function".
// A site has only a parameter for `state.rows`, so it reaches that parameter through a disguise: an expression
// with the user's own text, over stand-in objects.
import { asMember, calleeOf, isCall, unwrap } from '../find/syntax.js';
import type { Path } from '../find/types.js';

export interface Disguise {
  /** The name at which `text` starts. */
  readonly root: string;
  /** The user's expression, without any arguments. */
  readonly text: string;
  /** An expression for a value of `root` that makes `text` give `value`. */
  standIn(value: string): string;
}

/** Names that the text around a disguise needs for itself, or that cannot be declared. */
const UNAVAILABLE = ['Array', 'Map', 'Object', 'Set', 'arguments', 'eval', 'undefined'];

export function findDisguise(receiver: Path): Disguise | undefined {
  const path = unwrap(receiver);
  const root = path.isThisExpression() ? 'this' : path.isIdentifier() && path.node.name;
  if (root) return UNAVAILABLE.includes(root) ? undefined : { root, text: root, standIn: (value) => value };
  if (isCall(path)) {
    const callee = findDisguise(calleeOf(path));
    return (
      callee && {
        root: callee.root,
        text: `${callee.text}()`,
        standIn: (value) => callee.standIn(`function () { return ${value}; }`),
      }
    );
  }
  const member = asMember(path);
  const object =
    member &&
    !(path.node as { computed: boolean }).computed &&
    member.key !== '__proto__' &&
    findDisguise(member.object);
  if (!object) return undefined;
  return {
    root: object.root,
    text: `${object.text}.${member.key}`,
    standIn: (value) => object.standIn(`{ ${member.key}: ${value} }`),
  };
}

/** Statements that return the expression that `use` writes for the variable `value`, in its disguise if it has one. */
export function writeInDisguise(
  disguise: Disguise | undefined,
  value: string,
  use: (receiver: string) => string,
): string {
  if (!disguise) return `return ${use(value)};`;
  const result = `return ${use(disguise.text)};`;
  const standIn = disguise.standIn(value);
  return disguise.root === 'this'
    ? `return function () { 'use strict'; ${result} }.call(${standIn});`
    : `var ${disguise.root} = ${standIn}; ${result}`;
}
