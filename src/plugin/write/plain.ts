// Writes a chain as the user wrote it, but over the parameters of its site. This text runs when the loop cannot.
import type { Site } from './site.js';

/** The calls of `iterfuse/ops`. */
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

/** An expression for the whole chain, with its collector. */
export function writePlain(site: Site, source = site.source): string {
  const calls = writeCalls(site, source);
  const collector = site.plan.collected?.collector;
  switch (collector) {
    case 'array':
      return `[...${calls}]`;
    case 'elements':
      // The user's array spreads the result. Where a second spread goes unseen, one here keeps the engine's error messages.
      return `${site.isReady} && ${site.support('spreadsArrays')}() ? [...${calls}] : ${calls}`;
    case 'for-of':
    case undefined:
      return calls;
    default:
      return `${collector}(${calls})`;
  }
}
