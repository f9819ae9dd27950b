export * from './adapters.js';
export * from './consumers.js';
