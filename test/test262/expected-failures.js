export const expectedFailures = {
  'proto-from-ctor-realm.js':
    "needs another realm's Iterator.prototype from a function of that realm, which only the engine can look up",
};
