import type { Notice } from '#api';
import type { Subscription } from '../subscriptions/subscription.entity.js';
import type { Message } from '../subscriptions/message.entity.js';

/** A message, with all that it takes to send it. */
export interface Letter {
  readonly subscription: Subscription;
  readonly message: Message;
  readonly notices: readonly Notice[];
}
