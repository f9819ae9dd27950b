// Writes the functions that stand in for one chain. They are declarations, so a circular import finds them before the file has run.
import type { FileNames } from './names.js';
import type { Plan } from '../plan/chain.js';
import { areCalleesOurs, areHelpersUntouched, areMethodsTrusted, isOrdinaryCase } from './conditions.js';
import { findDisguise, writeInDisguise } from './disguise.js';
import { areStepsAsPlanned, writeNamedStep, writePlainOverHelper } from './named-steps.js';
import { writeOperations, writePlain } from './plain.js';
import { writeFunctionsRun, writeMethodsRun } from './run.js';
import { createSite, type Site } from './site.js';

const unless = (conditions: readonly string[], result: string): string =>
  conditions.length > 0 ? `if (!(${conditions.join(' && ')})) return ${result};` : '';

/** The variables are known only once `body` is written. */
const writeBody = (site: Site, body: string): string => `{ 'use strict'; ${site.declarations()} ${body} }`;

const writeFunction = (site: Site, name: string, parameters: string, body: string): string =>
  `function ${name}(${parameters}) ${writeBody(site, body)}`;

function writeForFunctions(site: Site): string {
  const hasNamedSteps = site.plan.named.length > 0;
  const conditions = [
    site.isReady,
    ...areCalleesOurs(site),
    ...(hasNamedSteps ? areStepsAsPlanned(site) : areHelpersUntouched(site)),
    ...isOrdinaryCase(site),
  ];
  const plain = hasNamedSteps ? writePlainOverHelper(site) : writePlain(site);
  return writeFunction(site, site.name, site.parameters, unless(conditions, plain) + writeFunctionsRun(site));
}

/** The stages are still made, because they refuse some arguments at once. `compile` is not called, as it would generate code. */
function writeForPipeline(site: Site, stages: string): string {
  const guard = unless(
    [...areHelpersUntouched(site), ...isOrdinaryCase(site)],
    `${site.support('runPipeline')}(${site.source}, ${stages})`,
  );
  const body = guard + writeFunctionsRun(site);
  // `compile` returns a named function, and `pipeline` an arrow function.
  const result =
    site.plan.head!.name === 'compile'
      ? `${site.support('asCompiled')}(${writeFunction(site, site.freeName('compiled'), site.source, body)}, ${stages})`
      : `(${site.source}) => ${writeBody(site, body)}`;
  return `function ${site.name}(${site.parameters}) {
    ${unless([site.isReady, ...areCalleesOurs(site)], writePlain(site))}
    var ${stages} = [${writeOperations(site).join(', ')}];
    return ${result};
  }`;
}

/** A deferred argument is evaluated ahead of its method only once the methods are known to be ours or the engine's. */
function writeForMethods(site: Site, uniqueName: (hint: string) => string): string {
  const { plan, isReady, collection, source } = site;
  const rank = site.variable('rank');
  const array = collection && site.variable('array');
  const typed = collection && site.variable('typed');
  const plain = uniqueName('asWritten');
  const values = collection && uniqueName('values');
  // The first input is the receiver or its collection.
  const args = site.inputs.slice(1);
  const names = args.map((input) => input.name);
  const deferredAgain = args.map((input) =>
    input.isDeferred ? `${site.support('thunkOf')}(${input.name})` : input.name,
  );
  const asWritten = (given: readonly string[]): string =>
    `${plain}(${[array ? `${array} ? ${array}.values() : ${source}` : source, ...given].join(', ')})`;

  const opening =
    collection &&
    `${array} = ${isReady} && ${site.support('hasPlainValues')}(${collection}) ? ${collection} : undefined;
    ${typed} = ${isReady} && !${array} && ${site.support('hasTypedValues')}(${collection}) ? ${collection} : undefined;
    var ${source} = ${array} ? ${site.support('sampleArrayIterator')} : ${values}(${collection});`;
  const trusted = [
    isReady,
    ...areCalleesOurs(site),
    ...areHelpersUntouched(site),
    ...areMethodsTrusted(site, rank, array),
  ];
  const evaluation = args
    .map((input) => (input.isDeferred ? `${input.name} = ${input.name}();` : ''))
    .join('');
  const guard = evaluation
    ? unless(trusted, asWritten(names)) + evaluation + unless(isOrdinaryCase(site), asWritten(deferredAgain))
    : unless([...trusted, ...isOrdinaryCase(site)], asWritten(names));

  return `${writeFunction(site, site.name, site.parameters, opening + guard + writeMethodsRun(site, { rank, array, typed }))}
    function ${plain}(${[source, ...names].join(', ')}) {
      ${writeInDisguise(findDisguise(plan.source!), source, (receiver) => writePlain(site, receiver))}
    }
    ${values && `function ${values}(${collection}) { ${writeInDisguise(findDisguise(plan.collection!), collection, (receiver) => `${receiver}.values()`)} }`}`;
}

/** An expression of the user's, and the `text` that declares the function which is called in its place. */
export type Replacement = { readonly site: Site; readonly text: string };

function replaceEnd(plan: Plan, file: FileNames): Replacement {
  const disguise = plan.form === 'methods' ? findDisguise(plan.source!) : undefined;
  const site = createSite(plan, file.unique('loop'), file, disguise && [disguise.root]);
  if (plan.form === 'methods') return { site, text: writeForMethods(site, file.unique) };
  if (plan.form === 'pipeline') return { site, text: writeForPipeline(site, file.unique('stages')) };
  return { site, text: writeForFunctions(site) };
}

/** One replacement for each named step of a chain, and one for the expression that reads the chain. */
export function writeReplacements(plan: Plan, file: FileNames): Replacement[] {
  const steps = plan.named.map((step, i) => {
    const site = createSite(step, file.unique('step'), file);
    return { site, text: writeNamedStep(site, i === 0) };
  });
  return [...steps, replaceEnd(plan, file)];
}
