// Generates the source text of a chain's loop, using the same generator as `compile` (src/compile).
// - A `Site` (site.ts) is the expression being replaced. It supplies the variable names for the generated code.
// - A `Fragment` is the code for one step, which is one helper call of the chain.
// - An `Access` is the code that opens, reads and closes the chain's source.
import { toFragment, type Fragment } from '../../compile/fragment.js';
import { writeRun } from '../../compile/loop.js';
import {
  accessAsFunction,
  createReader,
  InPlace,
  openResultAsFunction,
  type Access,
} from '../../compile/reader.js';
import { completeRule, type Rule } from '../../protocol/rule.js';
import { Rank } from '../runtime/methods.js';
import { writeIterator } from './iterator.js';
import { accessNamedSource, writeNamedFragments } from './named-steps.js';
import { accessRange } from './range.js';
import type { Site } from './site.js';

function writeFragments(site: Site): Fragment[] {
  const { form, steps, collected } = site.plan;
  // In the `chain` form, `chain(source)` itself is the first step. Each step has a rule: an object that says what to do
  // with each item. `chain(source)` passes every item on unchanged, so its rule is `{}`.
  const first = form === 'chain' ? [toFragment(site, '{}', {}, true)] : writeNamedFragments(site);
  const rest = [...steps, ...(collected?.ending ? [collected.ending] : [])].map(({ helper, sample }, i) =>
    toFragment(
      site,
      `${site.helper(helper.name, 'Rule')}(${(site.args[i] ?? []).join(', ')})`,
      sample.rule,
      sample.isFixed,
      sample.direct && { name: site.args[i][sample.direct.position], seesIndex: sample.direct.seesIndex },
    ),
  );
  return first.concat(rest);
}

/**
 * Returns statements that run the loop and return the chain's result. For `for…of`, they return an iterator instead.
 * `beforeResult` is text to put in front of the result expression, such as `count === 0 ? other : `. It may be empty.
 */
const writeWhole = (site: Site, access: Access, fragments: readonly Fragment[], beforeResult = ''): string =>
  site.plan.collected?.collector === 'for-of'
    ? writeIterator(site, access, fragments)
    : `${writeRun(site, access, fragments)} return ${beforeResult}${fragments[fragments.length - 1].result};`;

function accessSource(site: Site, { resumes }: Fragment): Access {
  const { form, steps, named, range } = site.plan;
  if (named.length > 0) return accessNamedSource(site);
  if (range) return accessRange(site, site.source, openResultAsFunction(site));
  return accessAsFunction(site, form === 'chain' ? 'chain' : steps[0].helper.name, site.source, resumes);
}

/**
 * Returns the loop's statements for a chain that uses iterfuse's exports: nested calls such as
 * `toArray(map(rows, fn))`, or `chain`, `pipe`, `pipeline` or `compile`.
 */
export function writeFunctionsRun(site: Site): string {
  const fragments = writeFragments(site);
  return writeWhole(site, accessSource(site, fragments[0]), fragments);
}

function throwsIfEmpty(sample: Rule<never, unknown>): boolean {
  const { result, total } = completeRule(sample);
  try {
    result!(total, 0);
    return false;
  } catch {
    return true;
  }
}

/**
 * The names of three generated variables that describe the receiver: the iterator that the first method is called on.
 * - `rank` says whose methods the loop may replace. `Rank.Native`, for a built-in receiver, allows the engine's and our
 *   polyfill's. `Rank.Standard`, for any other receiver, allows only our polyfill's as the first method.
 * - `array` holds `rows` if the receiver is `rows.values()` and `rows` is a plain array.
 * - `typed` does the same for a typed array. The loop reads both kinds of array by index.
 */
export type Receiver = { readonly rank: string; readonly array: string; readonly typed: string };

function accessReceiver(
  site: Site,
  { rank, array, typed }: Receiver,
  openResult: Access['openResult'],
): Access {
  const { name } = site.plan.steps[0].helper;
  const reader = createReader(site, name, array ? InPlace.TypedArraysToo : InPlace.Nothing);
  const open = `${reader.open} = ${site.source};`;
  return {
    ...reader,
    opening: array ? reader.takeArray(array, reader.takeTyped(typed, site.source, open)) : open,
    starting: reader.beginOpened(
      (opened) =>
        `${rank} === ${Rank.Native} ? ${opened} : ${site.support('startReceiver')}(${opened}, '${name}')`,
    ),
    openResult,
  };
}

/** Returns the loop's statements for a chain of iterator methods, such as `rows.values().map(fn).toArray()`. */
export function writeMethodsRun(site: Site, receiver: Receiver): string {
  const { steps, collected, range } = site.plan;
  const fragments = writeFragments(site);
  const flattening = steps.find((_step, i) => fragments[i].flattens)?.helper.name;
  const openResult: Access['openResult'] = (result, method) =>
    `${site.support('openResultOf')}(${site.helper(flattening!, 'Method')}, ${result}, ${method})`;
  const access = range
    ? accessRange(site, site.source, openResult)
    : accessReceiver(site, receiver, openResult);
  const last = steps.length - 1;
  const endEmpty = `${site.support('endEmpty')}(${site.helper(steps[last].helper.name, 'Method')}, [${site.args[last].join(', ')}])`;
  const mayThrow = !collected && throwsIfEmpty(steps[last].sample.rule);
  return writeWhole(
    site,
    access,
    fragments,
    mayThrow ? `${fragments[last].count} === 0 ? ${endEmpty} : ` : '',
  );
}
