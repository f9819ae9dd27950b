// Generates the fallback that runs when a loop's checks fail: the user's original calls, with the generated function's
// parameters as their arguments. A `Site` (site.ts) is the expression being replaced.
import type { Site } from './site.js';

/** Returns the text of each stage of a `pipe`, `pipeline` or `compile`, such as `map(argument)`. */
export const writeOperations = (site: Site): string[] =>
  site.plan.steps.map(({ callee }, i) => `${site.callee(callee!)}(${site.args[i].join(', ')})`);

function writeCalls(site: Site, source: string): string {
  const { form, head, steps } = site.plan;
  if (form === 'pipe') return `${site.callee(head!)}(${source}, ${writeOperations(site).join(', ')})`;
  if (form === 'pipeline') {
    const list = writeOperations(site).join(', ');
    return `${site.callee(head!)}(${site.plan.isListed ? `[${list}]` : list})`;
  }
  return steps.reduce(
    (input, { helper, callee, isDeferred }, i) => {
      const args = site.args[i].map((name, j) => (isDeferred[j] ? `${name}()` : name));
      return callee
        ? `${site.callee(callee)}(${[input, ...args].join(', ')})`
        : `${input}.${helper.name}(${args.join(', ')})`;
    },
    head ? `${site.callee(head)}(${source})` : source,
  );
}

/** Returns an expression for the whole chain, including any `[...]`, `new Set()` or the like around it. */
export function writePlain(site: Site, source = site.source): string {
  const calls = writeCalls(site, source);
  const collector = site.plan.collected?.collector;
  switch (collector) {
    case 'array':
      return `[...${calls}]`;
    case 'elements':
      // `[other, ...chain]` has become `[other, ..._loop(rows)]`. If the chain's result is not iterable, V8's error
      // would name our function: "_loop is not a function or its return value is not iterable". To make the error name
      // the user's call, spread the result here first. The user's `...` then spreads our array. If array iteration is
      // patched, the patch would notice that extra spread, so in that case return the chain's result as it is.
      return `${site.readyVariable} && ${site.support('spreadsArrays')}() ? [...${calls}] : ${calls}`;
    case 'for-of':
    case undefined:
      return calls;
    default:
      return `${collector}(${calls})`;
  }
}
