// One copy for another realm, since `compile` knows only its own copy's stages.
export * from '../../src/compile/index.js';
export * from '../../src/compose/ops/index.js';
