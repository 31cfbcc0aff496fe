export * from './appender.js';
export * from './pages.js';
export { priorLogFor } from './prior-log.js';
export * from './sql.js';
export * from './vessel-log.js';
