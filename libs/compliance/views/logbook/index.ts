export { type LogbookClosing, logbookTypes, type LogbookVoyage, LogbookWriter } from './extract.js';
export type { LogbookLine } from './lines.js';
