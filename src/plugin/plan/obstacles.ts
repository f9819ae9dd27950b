// Finds "obstacles": reasons why one chain of helper calls cannot become a loop, because of its syntax or the code
// around it. Each `find…` function returns the reason's text, or undefined if there is no obstacle.
import type { types } from '@babel/core';
import { mayBeShadowedByEval } from '../find/bindings.js';
import { calledName, evaluates } from '../find/syntax.js';
import type { Api, Chain, Path } from '../find/types.js';
import { isUnderMarker, type Range } from './ignored.js';
import { reasons, type Reason } from './reasons.js';

/** Facts about a file that affect every chain in it. */
export interface Surroundings {
  /** The ranges of code that `iterfuse-ignore` comments cover. */
  readonly marked: readonly Range[];
  readonly hasWorklets: boolean;
}

/**
 * These packages have Babel plugins that turn some callbacks into worklets (functions that run on another thread). They
 * find those callbacks by method name, as in `.map(fn)`. Replacing the method calls with a loop would hide the
 * callbacks from them.
 */
const WORKLET_PACKAGES = ['react-native-reanimated', 'react-native-worklets'];

export function importsWorklets({ types }: Api, file: types.File): boolean {
  let isFound = false;
  types.traverseFast(file, (node) => {
    const isRequire = types.isCallExpression(node) && types.isIdentifier(node.callee, { name: 'require' });
    const source = isRequire ? node.arguments[0] : types.isImportDeclaration(node) ? node.source : undefined;
    isFound ||= types.isStringLiteral(source) && WORKLET_PACKAGES.includes(source.value.split('/')[0]);
  });
  return isFound;
}

function findInSurroundings(path: Path, { marked }: Surroundings): Reason | undefined {
  if (isUnderMarker(path, marked)) return reasons.marked;
  for (const each of path.getAncestry()) {
    const { directives } = each.node as types.BlockStatement;
    if (directives?.some(({ value }) => value.value === 'worklet')) return reasons.inWorklet;
    if (each.isWithStatement()) return reasons.inWith;
  }
  if (mayBeShadowedByEval(path)) return reasons.besideEval;
  return path.scope.getProgramParent().hasOwnBinding('undefined') ? reasons.declaresUndefined : undefined;
}

function findInForm({ form, source, steps, hasOwnStage, isContinued }: Chain): Reason | undefined {
  if (hasOwnStage) return reasons.ownStage;
  if (isContinued) return reasons.storedMethods;
  if (!source && form !== 'pipeline') return form === 'chain' ? reasons.chainArguments : reasons.noSource;
  if (source?.isSuper()) return reasons.startsAtSuper;
  return steps.slice(0, -1).some(({ helper }) => !helper.isLazy) ? reasons.earlyConsumer : undefined;
}

/**
 * Whether `path` is an `await`, a `yield` or an `eval` call. The plugin may evaluate a step's arguments early, or wrap
 * them in a function, and neither is safe for these expressions. Other code runs during an `await` or a `yield`, and
 * could notice the changed order. An `eval` may declare a variable, which a wrapper function would hide.
 */
const suspends = (path: Path): boolean =>
  path.isAwaitExpression() || path.isYieldExpression() || calledName(path) === 'eval';

/**
 * Returns the steps whose arguments are evaluated late in the user's code: after an earlier call may have taken an
 * iterator from the chain's source. In `take(map(rows, fn), n)`, `n` is evaluated after `map` has taken an iterator
 * from `rows`.
 */
function laterSteps({ form, steps }: Chain): Chain['steps'] {
  if (form === 'functions') return steps.slice(1);
  return form === 'chain' || form === 'methods' ? steps : [];
}

function findInCalls(chain: Chain): Reason | undefined {
  const { end, source, steps } = chain;
  if ([end, ...steps.map(({ call }) => call)].some((each) => each.isOptionalCallExpression()))
    return reasons.optionalCall;
  if ([source, ...steps.flatMap(({ args }) => args)].some((each) => each && !each.isExpression()))
    return reasons.spreadArgument;
  const later = laterSteps(chain).flatMap(({ args }) => args);
  return later.some((argument) => evaluates(argument, suspends)) ? reasons.suspends : undefined;
}

export function findObstacle(chain: Chain, surroundings: Surroundings): Reason | undefined {
  const { end, form } = chain;
  const hidesWorklet = surroundings.hasWorklets && (form === 'chain' || form === 'methods');
  return (
    findInSurroundings(end, surroundings) ??
    findInForm(chain) ??
    (hidesWorklet ? reasons.importsWorklets : findInCalls(chain))
  );
}
