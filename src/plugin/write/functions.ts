// Generates the functions that are called in place of one chain of helpers. Each makes some checks, and then runs
// either a loop or the user's original calls. They are hoisted function declarations, so they exist even if a circular
// import calls into the file before it has run. A `Site` (site.ts) is one expression being replaced.
import type { FileNames } from './names.js';
import type { Plan } from '../plan/chain.js';
import {
  writeCalleeChecks,
  writeUnpatchedHelperChecks,
  writeMethodChecks,
  writeArgumentAndCollectorChecks,
} from './conditions.js';
import { findDisguise, writeInDisguise } from './disguise.js';
import { writePlaceholderChecks, writeNamedStep, writePlainOverHelper } from './named-steps.js';
import { writeOperations, writePlain } from './plain.js';
import { writeFunctionsRun, writeMethodsRun } from './run.js';
import { createSite, type Site } from './site.js';

const unless = (conditions: readonly string[], result: string): string =>
  conditions.length > 0 ? `if (!(${conditions.join(' && ')})) return ${result};` : '';

/** Wraps `body` in a block that declares its variables. Generate `body` first, since that registers them. */
const writeBody = (site: Site, body: string): string => `{ 'use strict'; ${site.declarations()} ${body} }`;

const writeFunction = (site: Site, name: string, parameters: string, body: string): string =>
  `function ${name}(${parameters}) ${writeBody(site, body)}`;

function writeForFunctions(site: Site): string {
  const hasNamedSteps = site.plan.named.length > 0;
  const conditions = [
    site.readyVariable,
    ...writeCalleeChecks(site),
    ...(hasNamedSteps ? writePlaceholderChecks(site) : writeUnpatchedHelperChecks(site)),
    ...writeArgumentAndCollectorChecks(site),
  ];
  const plain = hasNamedSteps ? writePlainOverHelper(site) : writePlain(site);
  return writeFunction(site, site.name, site.parameters, unless(conditions, plain) + writeFunctionsRun(site));
}

/**
 * Generates the function that replaces a `pipeline(…)` or `compile(…)`. It still calls each stage, such as `map(fn)`,
 * because stages reject some arguments at once. It skips `compile`, which would generate code at run time.
 */
function writeForPipeline(site: Site, stages: string): string {
  const guard = unless(
    [...writeUnpatchedHelperChecks(site), ...writeArgumentAndCollectorChecks(site)],
    `${site.support('runPipeline')}(${site.source}, ${stages})`,
  );
  const body = guard + writeFunctionsRun(site);
  // `compile` returns a named function, and `pipeline` an arrow function.
  const result =
    site.plan.head!.name === 'compile'
      ? `${site.support('asCompiled')}(${writeFunction(site, site.freeName('compiled'), site.source, body)}, ${stages})`
      : `(${site.source}) => ${writeBody(site, body)}`;
  return `function ${site.name}(${site.parameters}) {
    ${unless([site.readyVariable, ...writeCalleeChecks(site)], writePlain(site))}
    var ${stages} = [${writeOperations(site).join(', ')}];
    return ${result};
  }`;
}

/**
 * Generates the functions that replace a chain of iterator methods. A "deferred" argument arrives as `() => argument`.
 * It is evaluated early only after the checks show that the methods are ours or the engine's. With other methods, it is
 * evaluated just before its own call, as in the original code.
 */
function writeForMethods(site: Site, uniqueName: (hint: string) => string): string {
  const { plan, readyVariable, collection, source } = site;
  const rank = site.variable('rank');
  const array = collection && site.variable('array');
  const typed = collection && site.variable('typed');
  const plain = uniqueName('asWritten');
  const values = collection && uniqueName('values');
  // Skip the first input, which is the iterator that the chain starts from, or the `rows` of `rows.values()`.
  const args = site.inputs.slice(1);
  const names = args.map((input) => input.name);
  const deferredAgain = args.map((input) =>
    input.isDeferred ? `${site.support('thunkOf')}(${input.name})` : input.name,
  );
  const asWritten = (given: readonly string[]): string =>
    `${plain}(${[array ? `${array} ? ${array}.values() : ${source}` : source, ...given].join(', ')})`;

  const opening =
    collection &&
    `${array} = ${readyVariable} && ${site.support('hasPlainValues')}(${collection}) ? ${collection} : undefined;
    ${typed} = ${readyVariable} && !${array} && ${site.support('hasTypedValues')}(${collection}) ? ${collection} : undefined;
    var ${source} = ${array} ? ${site.support('sampleArrayIterator')} : ${values}(${collection});`;
  const trusted = [
    readyVariable,
    ...writeCalleeChecks(site),
    ...writeUnpatchedHelperChecks(site),
    ...writeMethodChecks(site, rank, array),
  ];
  const evaluation = args
    .map((input) => (input.isDeferred ? `${input.name} = ${input.name}();` : ''))
    .join('');
  const guard = evaluation
    ? unless(trusted, asWritten(names)) +
      evaluation +
      unless(writeArgumentAndCollectorChecks(site), asWritten(deferredAgain))
    : unless([...trusted, ...writeArgumentAndCollectorChecks(site)], asWritten(names));

  return `${writeFunction(site, site.name, site.parameters, opening + guard + writeMethodsRun(site, { rank, array, typed }))}
    function ${plain}(${[source, ...names].join(', ')}) {
      ${writeInDisguise(findDisguise(plan.source!), source, (receiver) => writePlain(site, receiver))}
    }
    ${values && `function ${values}(${collection}) { ${writeInDisguise(findDisguise(plan.collection!), collection, (receiver) => `${receiver}.values()`)} }`}`;
}

/** One expression to replace (`site`), and the declaration of the function to call in its place (`text`). */
export type Replacement = { readonly site: Site; readonly text: string };

function replaceEnd(plan: Plan, file: FileNames): Replacement {
  const disguise = plan.form === 'methods' ? findDisguise(plan.source!) : undefined;
  const site = createSite(plan, file.unique('loop'), file, disguise && [disguise.root]);
  if (plan.form === 'methods') return { site, text: writeForMethods(site, file.unique) };
  if (plan.form === 'pipeline') return { site, text: writeForPipeline(site, file.unique('stages')) };
  return { site, text: writeForFunctions(site) };
}

/** Returns a replacement for each call that is stored in a variable, and one for the chain's final expression. */
export function writeReplacements(plan: Plan, file: FileNames): Replacement[] {
  const steps = plan.named.map((step, i) => {
    const site = createSite(step, file.unique('step'), file);
    return { site, text: writeNamedStep(site, i === 0) };
  });
  return [...steps, replaceEnd(plan, file)];
}
