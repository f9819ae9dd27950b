// A chain as it is written, over the parameters of its place.
import { asMember, calleeOf, isCall, unwrap } from '../find/syntax.js';
import type { Path } from '../types.js';
import type { Site } from './site.js';

/** The calls of `iterfuse/ops`. */
export const writeOperations = (site: Site): string[] =>
  site.plan.stages.map(({ callee }, i) => `${site.callee(callee!)}(${site.args[i].join(', ')})`);

function writeCalls(site: Site, source: string): string {
  const { form, head, stages } = site.plan;
  if (form === 'pipe') return `${site.callee(head!)}(${source}, ${writeOperations(site).join(', ')})`;
  if (form === 'pipeline') {
    const list = writeOperations(site).join(', ');
    return `${site.callee(head!)}(${site.plan.isListed ? `[${list}]` : list})`;
  }
  return stages.reduce(
    (input, { helper, callee, isDeferred }, i) => {
      const args = site.args[i].map((name, j) => (isDeferred[j] ? `${name}()` : name));
      return callee
        ? `${site.callee(callee)}(${[input, ...args].join(', ')})`
        : `${input}.${helper.name}(${args.join(', ')})`;
    },
    head ? `${site.callee(head)}(${source})` : source,
  );
}

/** An expression. */
export function writePlain(site: Site, source = site.source): string {
  const calls = writeCalls(site, source);
  const collector = site.plan.collected?.collector;
  switch (collector) {
    case 'array':
      return `[...${calls}]`;
    case 'elements':
      // Its place spreads it again. To spread it here, where that goes unseen, keeps the words of the engine's errors.
      return `${site.isReady} && ${site.support('spreadsArrays')}() ? [...${calls}] : ${calls}`;
    case 'for-of':
    case undefined:
      return calls;
    default:
      return `${collector}(${calls})`;
  }
}

/** Code that reads as a receiver does: it starts at `root`, and goes on through calls and properties. */
export type Likeness = { readonly root: string; readonly text: string; standIn(value: string): string };

/** Names that the text around a likeness needs for itself, or that cannot be declared. */
const UNAVAILABLE = ['Array', 'Map', 'Object', 'Set', 'arguments', 'eval', 'undefined'];

export function findLikeness(receiver: Path): Likeness | undefined {
  const path = unwrap(receiver);
  const root = path.isThisExpression() ? 'this' : path.isIdentifier() && path.node.name;
  if (root) return UNAVAILABLE.includes(root) ? undefined : { root, text: root, standIn: (value) => value };
  if (isCall(path)) {
    const callee = findLikeness(calleeOf(path));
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
    findLikeness(member.object);
  if (!object) return undefined;
  return {
    root: object.root,
    text: `${object.text}.${member.key}`,
    standIn: (value) => object.standIn(`{ ${member.key}: ${value} }`),
  };
}

/**
 * Statements that return `use` of the variable `value`. If a method is missing, engines quote the code in
 * their message, so the value is reached through stand-ins that read as the user's expression does.
 */
export function writeThroughLikeness(
  likeness: Likeness | undefined,
  value: string,
  use: (receiver: string) => string,
): string {
  if (!likeness) return `return ${use(value)};`;
  const result = `return ${use(likeness.text)};`;
  const standIn = likeness.standIn(value);
  return likeness.root === 'this'
    ? `return function () { 'use strict'; ${result} }.call(${standIn});`
    : `var ${likeness.root} = ${standIn}; ${result}`;
}
