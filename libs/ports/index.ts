export * from './find.js';
export * from './list.js';
