export * from './checkpoint.js';
export * from './pack.js';
export * from './tree.js';
