// Keeps the user's names in engine errors such as "state.rows.values is not a function". The generated function gets
// `state.rows` as a parameter, so the message would name that parameter instead. A "disguise" rebuilds the user's
// expression from dummy objects: `var state = { rows: collection }; return state.rows.values();`.
import { asMember, calleeOf, isCall, unwrap } from '../find/syntax.js';
import type { Path } from '../find/types.js';

export interface Disguise {
  /** The first name in `text`, such as `state`. */
  readonly root: string;
  /** The user's expression, such as `state.rows`. Any calls in it have their arguments left out. */
  readonly text: string;
  /** Returns the dummy value to give `root` so that `text` evaluates to `value`, such as `{ rows: value }`. */
  standIn(value: string): string;
}

/**
 * Names that cannot be a `root`. We declare the root with `var`, and each of these would either shadow a global that
 * the generated code needs, or be illegal to declare.
 */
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

/**
 * Returns statements that end in `return <expression>`. The callback `use` builds that expression from a receiver. With
 * a disguise, the receiver is the user's text, such as `state.rows`, set up to evaluate to the variable `value`.
 * Without one, the receiver is `value` itself.
 */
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
