// The loop of one place, from the generator that `compile` uses.
import { toFragment, type Fragment } from '../../compile/fragment.js';
import { writeRun } from '../../compile/loop.js';
import { accessAsFunction, type Access } from '../../compile/reader.js';
import { completeRule, type Rule } from '../../protocol/rule.js';
import { Rank } from '../runtime/methods.js';
import type { Site } from './site.js';

function writeFragments(site: Site): Fragment[] {
  const { form, stages, collected } = site.plan;
  // `chain` is a stage too, which passes all items on.
  const first = form === 'chain' ? [toFragment(site, '{}', {}, true)] : [];
  const rest = [...stages, ...(collected ? [collected] : [])].map(({ helper, sample }, i) =>
    toFragment(
      site,
      `${site.helper(helper.name, 'Rule')}(${(site.args[i] ?? []).join(', ')})`,
      sample.rule,
      sample.isFixed,
    ),
  );
  return first.concat(rest);
}

/** Statements that return what the functions would. */
export function writeFunctionsRun(site: Site): string {
  const { form, stages } = site.plan;
  const fragments = writeFragments(site);
  const access = accessAsFunction(
    site,
    form === 'chain' ? 'chain' : stages[0].helper.name,
    site.source,
    fragments[0].resumes,
  );
  // A third copy of the loop would cost each chain more bytes than typed arrays are worth.
  return `${writeRun(site, { ...access, takesTypedArrays: false }, fragments)} return ${fragments[fragments.length - 1].result};`;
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

/** Statements that return what the installed methods would. The variable `rank` holds the receiver's, and `array` any that is read in place. */
export function writeMethodsRun(site: Site, rank: string, array: string): string {
  const { stages, collected } = site.plan;
  const fragments = writeFragments(site);
  const { name } = stages[0].helper;
  const flattening = stages.find((_stage, i) => fragments[i].flattens)?.helper.name;
  const access: Access = {
    name,
    takesArrays: !!array,
    takesTypedArrays: false,
    open: ({ open, takeArray }) =>
      array ? takeArray(array, `${open} = ${site.source};`) : `${open} = ${site.source};`,
    start: (opened) =>
      `${rank} === ${Rank.Native} ? ${opened} : ${site.support('startReceiver')}(${opened}, '${name}')`,
    openResult: (result, method) =>
      `${site.support('openResultOf')}(${site.helper(flattening!, 'Method')}, ${result}, ${method})`,
  };
  const last = stages.length - 1;
  const { count, result } = fragments[fragments.length - 1];
  const endEmpty = `${site.support('endEmpty')}(${site.helper(stages[last].helper.name, 'Method')}, [${site.args[last].join(', ')}])`;
  const mayThrow = !collected && throwsIfEmpty(stages[last].sample.rule);
  return `${writeRun(site, access, fragments)} return ${mayThrow ? `${count} === 0 ? ${endEmpty} : ` : ''}${result};`;
}
