// The functions that stand in for one chain. They are declarations, so a circular import finds them before the file has run.
import type { FileNames } from '../names.js';
import type { Plan } from '../plan.js';
import { areCalleesOurs, areHelpersUntouched, areMethodsTrusted, isOrdinaryCase } from './conditions.js';
import { findLikeness, writeOperations, writePlain, writeThroughLikeness } from './plain.js';
import { writeFunctionsRun, writeMethodsRun } from './run.js';
import { createSite, type Input, type Site } from './site.js';

const unless = (conditions: readonly string[], result: string): string =>
  conditions.length > 0 ? `if (!(${conditions.join(' && ')})) return ${result};` : '';

const parametersOf = ({ inputs }: Site): string => inputs.map(({ name }) => name).join(', ');

/** The variables are known only once `body` is written. */
const writeBody = (site: Site, body: string): string => `{ 'use strict'; ${site.declarations()} ${body} }`;

const writeFunction = (site: Site, name: string, parameters: string, body: string): string =>
  `function ${name}(${parameters}) ${writeBody(site, body)}`;

function writeForFunctions(site: Site, name: string): string {
  const conditions = [
    site.isReady,
    ...areCalleesOurs(site),
    ...areHelpersUntouched(site),
    ...isOrdinaryCase(site),
  ];
  return writeFunction(
    site,
    name,
    parametersOf(site),
    unless(conditions, writePlain(site)) + writeFunctionsRun(site),
  );
}

/** The stages are made as written, for they refuse some arguments at once. `compile` itself is not called, as it would generate code. */
function writeForPipeline(site: Site, name: string, stages: string): string {
  const guard = unless(
    [...areHelpersUntouched(site), ...isOrdinaryCase(site)],
    `${site.support('runPipeline')}(${site.source}, ${stages})`,
  );
  const body = guard + writeFunctionsRun(site);
  // Each is the kind of function that it stands in for.
  const result =
    site.plan.head!.name === 'compile'
      ? `${site.support('asCompiled')}(${writeFunction(site, site.freeName('compiled'), site.source, body)}, ${stages})`
      : `(${site.source}) => ${writeBody(site, body)}`;
  return `function ${name}(${parametersOf(site)}) {
    ${unless([site.isReady, ...areCalleesOurs(site)], writePlain(site))}
    var ${stages} = [${writeOperations(site).join(', ')}];
    return ${result};
  }`;
}

/** Deferred arguments are evaluated early only once the methods are known. */
function writeForMethods(site: Site, name: string, uniqueName: (hint: string) => string): string {
  const { plan, isReady, collection, source } = site;
  const rank = site.variable('rank');
  const array = collection && site.variable('array');
  const typed = collection && site.variable('typed');
  const plain = uniqueName('asWritten');
  const values = collection && uniqueName('values');
  const args = site.inputs.filter(({ isCallee }) => !isCallee).slice(1);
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

  return `${writeFunction(site, name, parametersOf(site), opening + guard + writeMethodsRun(site, { rank, array, typed }))}
    function ${plain}(${[source, ...names].join(', ')}) {
      ${writeThroughLikeness(findLikeness(plan.source!), source, (receiver) => writePlain(site, receiver))}
    }
    ${values && `function ${values}(${collection}) { ${writeThroughLikeness(findLikeness(plan.collection!), collection, (receiver) => `${receiver}.values()`)} }`}`;
}

/** `text` declares the function `name`, which takes `inputs`. */
export type Functions = { readonly name: string; readonly inputs: readonly Input[]; readonly text: string };

export function writeFunctions(plan: Plan, file: FileNames): Functions {
  const likeness = plan.form === 'methods' ? findLikeness(plan.source!) : undefined;
  const site = createSite(plan, file, likeness ? [likeness.root] : []);
  const { name } = site;
  let text: string;
  if (plan.form === 'methods') text = writeForMethods(site, name, file.unique);
  else if (plan.form === 'pipeline') text = writeForPipeline(site, name, file.unique('stages'));
  else text = writeForFunctions(site, name);
  return { name, inputs: site.inputs, text };
}
