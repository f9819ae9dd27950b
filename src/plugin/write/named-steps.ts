// The text for named steps. Each step becomes a call that returns a placeholder, and the chain's loop reads those.
// runtime/placeholders.ts is the other half.
import { toFragment, type Fragment } from '../../compile/fragment.js';
import { createReader, InPlace, openResultAsFunction, type Access } from '../../compile/reader.js';
import { shapeOf } from '../../compile/shape.js';
import { areCalleesOurs } from './conditions.js';
import { writePlain } from './plain.js';
import { accessRange } from './range.js';
import type { Site } from './site.js';

/** The code as written, over the real helper in place of a placeholder. Without the runtime, no placeholder was made. */
export const writePlainOverHelper = (site: Site): string =>
  `${site.isReady} && (${site.source} = ${site.support('toHelper')}(${site.source})), ${writePlain(site)}`;

/** The function that stands in for one named step. */
export function writeNamedStep(site: Site, isFirst: boolean): string {
  const { source, plan } = site;
  const { name } = plan.steps[0].helper;
  const [args] = site.args;
  const conditions = [site.isReady, ...areCalleesOurs(site)];
  if (!isFirst) conditions.push(`${site.support('isPlaceholder')}(${source})`);
  if (plan.range) conditions.push(`${site.support('areHelpersUntouched')}()`);
  const [step, error] = [site.freeName('step'), site.freeName('error')];
  // As in `start`, the source is opened, then the arguments are checked, and then `next` is fetched.
  return `function ${site.name}(${site.parameters}) {
    if (!(${conditions.join(' && ')})) return ${isFirst ? writePlain(site) : writePlainOverHelper(site)};
    var ${step} = ${site.support(isFirst ? 'openStep' : 'createStep')}(${source}, '${name}');
    try { ${step}.rule = ${site.helper(name, 'Rule')}(${args.join(', ')}); }
    catch (${error}) { throw ${site.support('abandonStep')}(${step}, ${error}); }
    ${isFirst ? `if (${step}.record) ${site.support('getIteratorDirect')}(${step}.record);` : ''}
    return ${step};
  }`;
}

/** An expression for the placeholder of the named step at `position`. The site's source is that of the last. */
const placeholderAt = ({ source, plan }: Site, position: number): string =>
  source + '.previous'.repeat(plan.named.length - 1 - position);

/** Conditions that each named step gave a placeholder, and that its rule has the shape that the loop was made for. */
export const areStepsAsPlanned = (site: Site): string[] => [
  `${site.support('isPlaceholder')}(${site.source})`,
  ...site.plan.named.flatMap(({ steps: [{ sample }] }, i) =>
    sample.isFixed
      ? []
      : `${site.support('shapeOf')}(${placeholderAt(site, i)}.rule) === ${shapeOf(sample.rule)}`,
  ),
];

export const writeNamedFragments = (site: Site): Fragment[] =>
  site.plan.named.map(({ steps: [{ sample }] }, i) =>
    toFragment(
      site,
      `${site.support('takeOver')}(${placeholderAt(site, i)})`,
      sample.rule,
      sample.isFixed,
      sample.direct && { name: undefined, seesIndex: sample.direct.seesIndex },
    ),
  );

/** How the loop reads the source that the first named step has opened. */
export function accessNamedSource(site: Site): Access {
  const { range, steps } = site.plan.named[0];
  const first = placeholderAt(site, 0);
  const openResult = openResultAsFunction(site);
  if (range) return accessRange(site, `${first}.record.iterator`, openResult);
  const reader = createReader(site, steps[0].helper.name, InPlace.TypedArraysToo);
  const takeIterator = reader.begin(`${site.support('toIterator')}(${first}.record)`);
  return {
    ...reader,
    opening: reader.takeArray(
      `${first}.array`,
      reader.takeTyped(`${first}.typed`, `${first}.record.iterator`, takeIterator),
    ),
    starting: '',
    openResult,
  };
}
