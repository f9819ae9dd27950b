// Keeps the plugin from breaking React Compiler. The plugin "defers" some arguments by wrapping them in an arrow
// function, so `take(n + 1)` passes `() => n + 1`. React Compiler stops memoizing a component if such an arrow function
// calls a hook, or reads a variable that the component reassigns.
import type { types } from '@babel/core';
import { findBinding } from '../find/bindings.js';
import type { Path } from '../find/types.js';
import { calledName, evaluates } from '../find/syntax.js';
import { reasons, type Reason } from './reasons.js';

const startsInUpperCase = (name: string): boolean => name.charAt(0) !== name.charAt(0).toLowerCase();

const isHookName = (name: string): boolean =>
  name.startsWith('use') && name.charAt(3) === name.charAt(3).toUpperCase();

function nameOf(fn: Path): string {
  const holder = fn.parentPath!;
  if (holder.isCallExpression()) return calledName(holder);
  const { id, key, left } = holder.node as { id?: types.Node; key?: types.Node; left?: types.Node };
  const name = (fn.node as types.FunctionExpression).id ?? id ?? key ?? left;
  return (name as types.Identifier | undefined)?.name ?? '';
}

/** Whether `path` is a function that React Compiler may treat as a component or a hook. */
function mayBeCompiled(path: Path): boolean {
  if (!path.isFunction()) return false;
  const name = nameOf(path);
  const { directives = [] } = path.node.body as types.BlockStatement;
  return (
    isHookName(name) ||
    startsInUpperCase(name) ||
    ['memo', 'forwardRef'].includes(name) ||
    directives.some(({ value }) => value.value === 'use memo')
  );
}

function isReassignedLocal(path: Path): boolean {
  const binding = path.isReferencedIdentifier() && findBinding(path);
  return !!binding && !binding.constant && !binding.scope.path.isProgram();
}

/** Returns the reason why `argument` must not be wrapped in an arrow function, or undefined if it may be. */
export function findReactObstacle(argument: Path): Reason | undefined {
  if (evaluates(argument, (path) => isHookName(calledName(path)))) return reasons.callsHook;
  return argument.findParent(mayBeCompiled) && evaluates(argument, isReassignedLocal)
    ? reasons.changingVariable
    : undefined;
}
