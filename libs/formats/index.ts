export * from './hull/index.js';
