import type { Caller } from '../../access/index.js';
import type { Subscription } from '../subscriptions/subscription.entity.js';
import type { Message } from '../subscriptions/message.entity.js';
import type { AnyNotice } from './notice.js';

/** A message, with all that it takes to send it. */
export interface Letter {
  readonly subscription: Subscription;
  readonly owner: Caller;
  readonly message: Message;
  readonly notices: readonly AnyNotice[];
}
