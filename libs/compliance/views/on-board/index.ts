export * from './copy.js';
export * from './ship-on-board.js';
