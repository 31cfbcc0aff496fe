export * from './choices.js';
export * from './find.js';
export * from './list.js';
