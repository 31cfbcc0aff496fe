export { Caller } from '../platform/http/caller.js';
export { secretOf } from './access.guard.js';
export { AccessLog } from './log/access-log.js';
export { Grants } from './tokens/grants.js';
export { hashOfSecret, newSecret, Tokens } from './tokens/tokens.js';
export { officersSince } from './users/officers.js';
