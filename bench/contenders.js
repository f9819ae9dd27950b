// Each has a file of its name in contenders/.
export const ours = {
  compile: 'iterfuse `compile`',
  functions: 'iterfuse functions',
  chain: 'iterfuse `chain`',
  polyfill: 'iterfuse polyfill',
};

export const libraries = {
  'core-js': 'core-js',
  'es-iterator-helpers': 'es-iterator-helpers',
  stdlib: '@stdlib',
  'iter-ops': 'iter-ops',
  iterare: 'iterare',
  lodash: 'lodash',
};

export const contenders = {
  loop: 'hand-written loop',
  ...ours,
  'array-methods': 'array methods',
  native: 'native helpers',
  ...libraries,
};
