export * from './hull/index.js';
export * from './damage/index.js';
export * from './geo/index.js';
export * from './lashing/index.js';
export * from './intact/index.js';
export * from './strength/index.js';
export * from './ticks.js';
