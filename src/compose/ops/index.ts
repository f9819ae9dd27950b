export * from './stages.generated.js';
