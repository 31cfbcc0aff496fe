import { z } from 'zod';
import type { CalendarFeed } from './feed.entity.js';

export const feedView = z.object({
  id: z.uuid(),
  name: z.string(),
  vessels: z.array(z.string()).nullable().describe("Null for all of the owner's"),
  language: z.enum(['en', 'zh']),
  createdBy: z.string(),
  createdAt: z.iso.datetime(),
  lastReadAt: z.iso.datetime().nullable(),
});
export type FeedView = z.infer<typeof feedView>;

export const newFeedView = feedView.extend({
  url: z.url().describe('Shown this once. Whoever has it can read the feed'),
});
export type NewFeedView = z.infer<typeof newFeedView>;

export const viewOf = ({
  id,
  name,
  vessels,
  language,
  createdBy,
  createdAt,
  lastReadAt,
}: CalendarFeed): FeedView => ({
  id,
  name,
  vessels,
  language,
  createdBy,
  createdAt: createdAt.toISOString(),
  lastReadAt: lastReadAt?.toISOString() ?? null,
});
