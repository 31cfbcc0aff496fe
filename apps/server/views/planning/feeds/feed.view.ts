import type { FeedView } from '#api';
import type { CalendarFeed } from './feed.entity.js';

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
