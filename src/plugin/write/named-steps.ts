// Generates the code for named steps. A named step is a helper call whose result is stored in a variable, as in
// `const paid = filter(orders, isPaid)`. The plugin makes that variable hold a placeholder (runtime/placeholders.ts)
// instead of an iterator. The placeholder holds the source, and a rule that says what to do with each item. The loop at
// the end of the chain reads the source and applies the rules.
// A `Site` (site.ts) is one expression being replaced.
import { toFragment, type Fragment } from '../../compile/fragment.js';
import { createReader, InPlace, openResultAsFunction, type Access } from '../../compile/reader.js';
import { shapeOf } from '../../compile/shape.js';
import { writeCalleeChecks } from './conditions.js';
import { writePlain } from './plain.js';
import { accessRange } from './range.js';
import type { Site } from './site.js';

/**
 * Returns the expression that runs when a check fails. It turns the previous step's placeholder into a real iterator,
 * and then runs the user's original calls. If `iterfuse/babel/runtime` has not loaded or is incompatible, the previous
 * step made no placeholder, so the conversion is skipped.
 */
export const writePlainOverHelper = (site: Site): string =>
  `${site.readyVariable} && (${site.source} = ${site.support('toHelper')}(${site.source})), ${writePlain(site)}`;

/** Returns the declaration of the function that is called in place of one named step. */
export function writeNamedStep(site: Site, isFirst: boolean): string {
  const { source, plan } = site;
  const { name } = plan.steps[0].helper;
  const [args] = site.args;
  const conditions = [site.readyVariable, ...writeCalleeChecks(site)];
  if (!isFirst) conditions.push(`${site.support('isPlaceholderAndUnpatched')}(${source})`);
  if (plan.range) conditions.push(`${site.support('areHelpersUntouched')}()`);
  const [step, error] = [site.freeName('step'), site.freeName('error')];
  // Work in the same order as a real helper (protocol/start.ts): open the source, check the arguments, read `next`.
  return `function ${site.name}(${site.parameters}) {
    if (!(${conditions.join(' && ')})) return ${isFirst ? writePlain(site) : writePlainOverHelper(site)};
    var ${step} = ${site.support(isFirst ? 'openPlaceholder' : 'createPlaceholder')}(${source}, '${name}');
    try { ${step}.rule = ${site.helper(name, 'Rule')}(${args.join(', ')}); }
    catch (${error}) { throw ${site.support('abandonPlaceholder')}(${step}, ${error}); }
    ${isFirst ? `if (${step}.record) ${site.support('getIteratorDirect')}(${step}.record);` : ''}
    return ${step};
  }`;
}

/**
 * Returns an expression for the placeholder of the named step at `position`, such as `source.previous`. The parameter
 * `source` holds the placeholder of the last named step.
 */
const placeholderAt = ({ source, plan }: Site, position: number): string =>
  source + '.previous'.repeat(plan.named.length - 1 - position);

/**
 * Returns conditions that check that the named steps produced placeholders. The loop is generated for one "shape" of
 * each rule, meaning which properties the rule has. So they also check any shape that was uncertain at build time.
 */
export const writePlaceholderChecks = (site: Site): string[] => [
  `${site.support('isPlaceholderAndUnpatched')}(${site.source})`,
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

/** Returns the code that reads the loop's source. The first named step has already opened that source. */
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
