// A quick first pass that finds the calls that might belong to a chain of iterator helpers ("candidates"). Most files
// have none, and walking the plain syntax tree is much cheaper than a traversal with Babel's paths and scopes.
import type { types } from '@babel/core';
import { helpers } from './catalog.generated.js';
import type { Api } from './types.js';
import { ASYNC_HELPERS, COLLECTION_METHODS, COMPOSERS, ITERATOR_ONLY_METHODS } from './chains.js';
import { ENTRIES } from './entries.js';

const WORDS = ['iterfuse', 'Iterator', 'matchAll', ...COLLECTION_METHODS, ...ITERATOR_ONLY_METHODS];

const HELPER_NAMES = helpers.map(({ name }) => name);

const OUR_NAMES = new Set(
  HELPER_NAMES.concat(COMPOSERS, ASYNC_HELPERS, 'chain', 'concat', 'peek', 'range', 'tee'),
);

/** A node of any type, whose properties this file reads without checking the type. */
type Node = { readonly type: string; readonly [key: string]: any };

/** Strips parentheses and type casts from `node`, and turns `(0, f)` into `f`. */
function bare(node: Node): Node {
  const inner =
    node.type === 'SequenceExpression' ? node.expressions[node.expressions.length - 1] : node.expression;
  return inner?.type ? bare(inner) : node;
}

/** The name of an identifier, the value of a string, or the key of a member expression. */
const nameOf = (node: Node): string => (node.property ? nameOf(node.property) : (node.name ?? node.value));

const isCall = ({ type }: Node): boolean => type === 'CallExpression' || type === 'OptionalCallExpression';

/** Returns the names of iterfuse's exports, plus the file's aliases for them, such as `m` in `import { map as m }`. */
function findCalleeNames({ types }: Api, program: types.Program): Set<string> {
  const names = new Set(OUR_NAMES);
  function addAlias(original: Node | null | undefined, alias: Node): void {
    if (original && alias.type === 'Identifier' && names.has(nameOf(bare(original)))) names.add(alias.name);
  }
  types.traverseFast(program, (node) => {
    const { type } = node;
    if (type === 'ImportSpecifier') addAlias(node.imported, node.local);
    else if (type === 'VariableDeclarator') addAlias(node.init, node.id);
    else if (type === 'ObjectProperty') addAlias(node.key, node.value);
  });
  return names;
}

/**
 * Whether `callee` could be an iterfuse function, or a method of the object that iterfuse's `chain(…)` returns.
 * `lib.map` and `chain(rows).map` could be. `this.map` and `a.b.map` are rejected, because the plugin does not track
 * values that are stored in properties. `lib.default.map` is accepted, because compilers turn default imports into that
 * form.
 */
const mayBeOurs = (callee: Node): boolean =>
  !callee.object ||
  !['MemberExpression', 'ThisExpression'].includes(bare(callee.object).type) ||
  nameOf(bare(callee.object)) === 'default';

/**
 * Whether `callee` looks like an iterator method. Either arrays have no such method (`x.take`), or the method is called
 * on a new iterator (`x.values().map`).
 */
function startsMethodChain(callee: Node): boolean {
  if (!callee.object || !HELPER_NAMES.includes(nameOf(callee))) return false;
  const receiver = bare(callee.object);
  const maker = isCall(receiver) ? nameOf(bare(receiver.callee)) : '';
  const makesIterator =
    maker === 'matchAll' ||
    maker === 'from' ||
    (COLLECTION_METHODS.includes(maker) && receiver.arguments.length === 0);
  return makesIterator || ITERATOR_ONLY_METHODS.includes(nameOf(callee));
}

/**
 * Returns the candidate calls and all their ancestor nodes. `code`, the file's text, lets us rule out most files
 * without walking the tree. If Babel was given only a syntax tree, `code` is empty and the tree is always walked.
 */
export function findCandidates(api: Api, program: types.Program, code: string | undefined): Set<types.Node> {
  const { VISITOR_KEYS } = api.types;
  const found = new Set<Node>();
  const mentions = (word: string): boolean => !code || code.includes(word);
  const namesUs = ENTRIES.some((entry) => mentions(`'${entry}'`) || mentions(`"${entry}"`));
  const calleeNames = namesUs ? findCalleeNames(api, program) : new Set();

  function search(node: Node | null | undefined): boolean {
    if (!node) return false;
    const callee = isCall(node) && bare(node.callee);
    let isFound =
      !!callee && ((calleeNames.has(nameOf(callee)) && mayBeOurs(callee)) || startsMethodChain(callee));
    for (const key of VISITOR_KEYS[node.type] ?? []) {
      const child = node[key];
      if (!Array.isArray(child)) isFound = search(child) || isFound;
      else for (const each of child) isFound = search(each) || isFound;
    }
    if (isFound) found.add(node);
    return isFound;
  }
  if (WORDS.some(mentions)) search(program);
  return found as Set<types.Node>;
}
