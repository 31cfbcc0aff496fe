export * from './1797500000000-log.js';
export * from './1797500001000-projections.js';
export * from './1797500002000-alerts.js';
export * from './1797500003000-access.js';
export * from './1797500004000-notifications.js';
export * from './1797500030000-calendar-feeds.js';
export * from './1797500040000-calculations.js';
export * from './1797500050000-ledger.js';
