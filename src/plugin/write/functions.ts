// Generates the functions that are called in place of one chain of helpers. Each makes some checks, and then runs
// either a loop or the user's original calls. They are written as function declarations, which are hoisted. So they
// exist even if a circular import calls into the user's file before its top-level code has run.
// A `Site` (site.ts) is one expression being replaced.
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

/** Wraps `body` in a block that declares its variables. `site` learns of those variables while `body` is generated. */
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
 * Generates the function that replaces a `pipeline(…)` or `compile(…)`. That function still evaluates stages such as
 * `map(fn)`, because those calls throw at once for some bad arguments. It calls the real `compile`, which generates
 * code at run time, only if its checks fail.
 */
function writeForPipeline(site: Site, stages: string): string {
  const guard = unless(
    [...writeUnpatchedHelperChecks(site), ...writeArgumentAndCollectorChecks(site)],
    `${site.support('runPipeline')}(${site.source}, ${stages})`,
  );
  const body = guard + writeFunctionsRun(site);
  // Match the originals: `compile` returns a named function, and `pipeline` returns an arrow function.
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
 * If the checks show that the methods are ours or the engine's, all deferred arguments are evaluated before the loop.
 * Otherwise each is evaluated just before the method call that takes it, as in the original code.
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

/**
 * Returns a replacement for the chain's final expression, preceded by one for each helper call whose result is stored
 * in a variable, as in `const paid = filter(orders, isPaid)`.
 */
export function writeReplacements(plan: Plan, file: FileNames): Replacement[] {
  const steps = plan.named.map((step, i) => {
    const site = createSite(step, file.unique('step'), file);
    return { site, text: writeNamedStep(site, i === 0) };
  });
  return [...steps, replaceEnd(plan, file)];
}
