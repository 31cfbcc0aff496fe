export * from './caller.js';
export { Allow, Public, type SignedRequest, Who } from './decorators.js';
export { AccessLog } from './log/access-log.js';
export { hashOfSecret, newSecret, Tokens } from './tokens/tokens.js';
