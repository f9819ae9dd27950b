// Most files have no chain. These looks at a file cost far less than a traversal with paths and scopes.
import type { types } from '@babel/core';
import type { Api } from '../types.js';
import { COLLECTION_METHODS, TELLING_METHODS } from './chains.js';

const WORDS = ['iterfuse', 'Iterator', 'matchAll', ...COLLECTION_METHODS, ...TELLING_METHODS];

function isSign(node: types.Node): boolean {
  if (node.type === 'StringLiteral') return node.value.startsWith('iterfuse');
  if (node.type === 'Identifier') return node.name === 'Iterator';
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return false;
  let callee: { expression?: unknown; property?: { name?: string; value?: string } } = node.callee as never;
  while (typeof callee.expression === 'object') callee = callee.expression as never;
  const key = callee.property?.name ?? callee.property?.value ?? '';
  return (
    key === 'matchAll' ||
    TELLING_METHODS.includes(key) ||
    (COLLECTION_METHODS.includes(key) && node.arguments.length === 0)
  );
}

/** `code` is empty if Babel was given only a syntax tree. */
export function mayHaveChain({ types }: Api, program: types.Program, code: string | undefined): boolean {
  if (code && !WORDS.some((word) => code.includes(word))) return false;
  let isFound = false;
  types.traverseFast(program, (node) => {
    isFound ||= isSign(node);
  });
  return isFound;
}
