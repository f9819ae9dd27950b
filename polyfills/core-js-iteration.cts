// core-js throws if the built-ins are frozen, so it must be loaded conditionally. An `import` cannot be conditional,
// which is why this file is CommonJS.
declare function require(name: string): unknown;

// `{}.constructor` is `Object`, written so that a user's Babel does not recognise it. On seeing `Object.isExtensible`,
// Babel may add an `import` of a polyfill, which breaks a CommonJS file.
if (({}.constructor as ObjectConstructor).isExtensible(Array.prototype)) {
  require('core-js/modules/es.symbol.js');
  require('core-js/modules/es.symbol.iterator.js');
  require('core-js/modules/es.array.iterator.js');
  require('core-js/modules/es.string.iterator.js');
  require('core-js/modules/web.dom-collections.iterator.js');
}
