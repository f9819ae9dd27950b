const otherRealm = {
  'proto-from-ctor-realm.js':
    "needs another realm's Iterator.prototype from a function of that realm, which only the engine can look up",
};

const failing = (files, reason) => Object.fromEntries(files.map((file) => [file, reason]));

const keptLimits = failing(
  ['take', 'drop'].flatMap((name) =>
    ['argument-effect-order', 'argument-validation-failure-closes-underlying', 'limit-rangeerror'].map(
      (file) => `prototype/${name}/${file}.js`,
    ),
  ),
  'the native method is kept, though it accepts a limit above 2^53-1',
);

const ownPrototype = failing(
  ['zip/result-is-iterator.js', 'zipKeyed/result-is-iterator.js'],
  "our helpers cannot share the engine's %IteratorHelperPrototype%, whose next works only on the engine's own",
);

export const expectedFailures = {
  withoutNatives: otherRealm,
  withNatives: { ...keptLimits, ...ownPrototype },
};
