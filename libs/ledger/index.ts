export * from './checkpoint.js';
export * from './pack.js';
export * from './succession.js';
export * from './tree.js';
