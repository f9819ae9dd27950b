// Every reason why the plugin might decline to "fuse" a chain of helpers (turn it into a loop). The `report` option
// prints these texts. A text that starts with "it" is about the chain. The part after the semicolon usually tells the
// user what to do.
// To add a reason, give it a key here. Then return it from obstacles.ts if it concerns one chain, or from file.ts if it
// concerns a whole file.
import { MAX_LOOPS } from '../../compile/loop.js';
import { RUNTIME } from '../find/entries.js';

const READ_HERE = 'read it in this function, with a consumer such as toArray or with for…of';
const USE_VARIABLE = 'compute that argument in a variable first';

export const reasons = {
  // Reasons that apply to the whole file.
  testRun: 'this is a test run; loops would count against your coverage',
  fileMarked: 'the file is marked iterfuse-ignore',
  markerDropped:
    'an earlier tool has dropped an iterfuse-ignore comment; move the marked code to a file of its own',
  markerMayHaveMoved:
    'an earlier tool may have moved code away from an iterfuse-ignore comment; move the marked code to a file of its own',
  markerCoversNothing:
    'an iterfuse-ignore comment covers no chain, so its code may have been moved; remove it if it is not needed',
  classicScript: 'the file may be a classic script; add export {} if it is a module',
  noBabel: '@babel/core is not installed for this file; add it to the devDependencies of this package',
  unparsed: (message: string) => `Babel cannot parse the file; it says: ${message}`,
  ownError: (message: string) =>
    `iterfuse has failed with an error of its own; please report this: ${message}`,

  // Reasons why the build could not load `iterfuse/babel/runtime`, which the loops import.
  notInstalled: "iterfuse is not installed for this file; add it to this package's dependencies",
  unresolved: `the build cannot resolve ${RUNTIME}; install iterfuse for this file, and give it no alias`,
  runtimeNotExternal: `iterfuse is external, but ${RUNTIME} is not; write external: [/^iterfuse/]`,
  runtimeNotBundled: `the output cannot load ${RUNTIME}, which is not bundled; bundle iterfuse`,
  runtimeIsGlobal: `externals may make a global of ${RUNTIME}; list your externals by name`,
  requireNotBundled: 'a require would stay in the bundle; make the file an ES module',
  notParsedByTool: 'the file is under noParse; take it out of that setting',
  disabledInBrowser: 'a browser field in package.json may disable the file; nothing needs doing if it does',
  targetIsEs5: 'esbuild cannot lower the runtime to ES5; use iterfuse/babel with @babel/preset-env',

  // Reasons that come from the code around the chain.
  marked: 'it is marked iterfuse-ignore',
  inWorklet: 'it is in a worklet; a loop would not be copied to the other thread',
  importsWorklets: "the file imports a worklet library; use iterfuse's functions instead of methods",
  inWith: 'it is in a with statement; move it out',
  besideEval: 'an eval may declare variables around it; move that eval to a function of its own',
  declaresUndefined: 'the file declares undefined; rename that variable',

  // Reasons that come from how the chain is written.
  async: 'it is async; only sync chains become loops',
  noCallback: 'it has no callback; a loop would gain little',
  noSource: 'it has no source; pass one as the first argument',
  chainArguments: 'chain takes one source; pass it exactly one argument',
  ownStage: 'a stage is not a call from iterfuse/ops; write each stage in place, or use the functions',
  earlyConsumer: 'a consumer is not its last stage; start a new chain after it',
  startsAtSuper: 'it starts at super; put the result of that call in a variable first',
  optionalCall: 'it has an optional call; test for a missing value before the chain',
  spreadArgument: 'it has a spread argument; write the arguments out',
  suspends: `an argument has await, yield or eval; ${USE_VARIABLE}`,
  callsHook: `an argument calls a hook; ${USE_VARIABLE}`,
  changingVariable:
    "an argument computes with a component's changing variable; compute that argument in a const first",
  badArgument: (helper: string) => `${helper} has a bad argument; see its entry in the reference`,
  tooManyLoops: `it has more than ${MAX_LOOPS} stages that nest or buffer; collect the items halfway`,
  mixesMethods: 'it mixes functions with methods; write all its steps in one of the two styles',
  mixesStyles: 'it mixes two styles of chain; write all its steps in one style',

  // Reasons for a chain whose items are not read where the chain is written.
  returned: `it is returned; ${READ_HERE}`,
  passedOn: `it is passed on; ${READ_HERE}`,
  stored: `it is stored; ${READ_HERE}`,
  storedMethods:
    "it is stored in a variable; write it as one expression, or name its steps with iterfuse's functions",
  conditional: 'it is one side of a condition; read it inside that branch',
  readByForAwait: 'for await reads it; use for…of if its items are not promises',
  unknownReader: `it is not read by a consumer; ${READ_HERE}`,
  openPipeline: 'it is a pipeline that does not end in a consumer; end it with a stage such as toArray()',

  // Reasons for a chain that is stored in a variable. find/variables.ts returns these keys.
  exported: 'it is stored in a variable that is exported; export a function that runs the chain instead',
  seenByEval: 'it is stored in a variable that an eval can see; move that eval to another function',
  reassigned: 'it is stored in a variable that is assigned more than once; give each step a const of its own',
  unread: `it is stored in a variable that no later statement reads; ${READ_HERE}`,
  readTwice: 'it is stored in a variable that is read twice or more; mention that variable only once',
  readInClosure: 'it is stored in a variable that is read in a closure; move its steps into that function',
  readInLoop: 'it is stored in a variable that is read in a loop; move its steps into that loop',
};

/** One of the texts above. */
export type Reason = string;

/** An error's name and the first line of its message, for a reason that quotes it. */
export const messageOf = (error: unknown): string => String(error).split('\n')[0];
