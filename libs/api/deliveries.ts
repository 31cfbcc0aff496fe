import { z } from 'zod';
import { fields } from '#events';
import { pageQuery, pageSchema } from './common.js';
import { group } from './route.js';

/** `dead`: given up on, until somebody retries it. `dropped`: overtaken by events before it could leave. */
export const messageStates = ['pending', 'sent', 'dead', 'dropped'] as const;

export const deliveriesQuery = pageQuery.extend({
  state: z.enum(messageStates).optional(),
  vessel: fields.vesselId.optional(),
  subscriptionId: z.uuid().optional(),
});
export type DeliveriesQuery = z.infer<typeof deliveriesQuery>;

export const deliveryView = z
  .object({
    id: z.uuid(),
    subscriptionId: z.uuid(),
    channel: z.enum(['email', 'webhook']),
    to: z.string(),
    type: z.enum(['notices', 'digest', 'test', 'failure', 'report']),
    vessel: z.string().nullable(),
    state: z.enum(messageStates),
    waitingFor: z
      .enum(['smtp', 'release'])
      .nullable()
      .describe('It will leave once SMTP_URL is set, or once deliveries are released'),
    createdAt: z.string(),
    nextAttemptAt: z.string().nullable(),
    attempts: z.array(z.object({ at: z.string(), error: z.string().nullable() })),
  })
  .meta({ id: 'Delivery' });
export type DeliveryView = z.infer<typeof deliveryView>;

const holdView = z
  .object({ held: z.boolean(), since: z.string().nullable(), reason: z.string().nullable() })
  .meta({ id: 'DeliveryHold' });
export type HoldView = z.infer<typeof holdView>;

export const deliveryRoutes = group('Deliveries', {
  listDeliveries: {
    at: 'GET /deliveries',
    allow: 'share',
    summary: 'Emails and webhook calls of your subscriptions, newest first',
    query: deliveriesQuery,
    answer: pageSchema(deliveryView),
  },
  getDelivery: { at: 'GET /deliveries/{id}', allow: 'share', summary: 'One delivery', answer: deliveryView },
  retryDelivery: {
    at: 'POST /deliveries/{id}/retry',
    allow: 'share',
    summary: 'Try a dead or waiting message again now, under the same id',
    answer: deliveryView,
    status: 200,
    statuses: { 409: 'It has been sent or dropped, or its subscription has ended' },
  },
  getDeliveryHold: {
    at: 'GET /delivery-hold',
    allow: 'share',
    summary: 'Whether all deliveries are held, and why',
    answer: holdView,
  },
  holdDeliveries: {
    at: 'PUT /delivery-hold',
    allow: 'administer',
    summary: 'Hold every email and webhook call. They wait, and none is lost',
    body: z.strictObject({ reason: fields.text() }),
    answer: holdView,
  },
  releaseDeliveries: {
    at: 'DELETE /delivery-hold',
    allow: 'administer',
    summary: 'Let what was held leave',
    status: 204,
  },
});
