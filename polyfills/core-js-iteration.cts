// This file is CommonJS because an `import` cannot be conditional, and core-js throws if the built-ins are frozen.
declare function require(name: string): unknown;

// Where Babel sees `Object.isExtensible`, it may add an `import` of a polyfill, which breaks a CommonJS file.
if (({}.constructor as ObjectConstructor).isExtensible(Array.prototype)) {
  require('core-js/modules/es.symbol.js');
  require('core-js/modules/es.symbol.iterator.js');
  require('core-js/modules/es.array.iterator.js');
  require('core-js/modules/es.string.iterator.js');
  require('core-js/modules/web.dom-collections.iterator.js');
}
