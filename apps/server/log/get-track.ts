import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { DAY, isoOf } from '#compliance';
import { Clock } from '../platform/clock.js';
import { momentQuery, type Page } from '../platform/http/schemas.js';
import { openLog } from './open-log.js';

const MAX_FIXES = 1000;

export const trackQuery = momentQuery.extend({ days: z.coerce.number().positive().max(366).default(30) });
export type TrackQuery = z.infer<typeof trackQuery>;

export const fixView = z.object({ at: z.string(), lat: z.number(), lon: z.number(), entry: z.string() });
export type FixView = z.infer<typeof fixView>;

export class GetTrack extends Query<Page<FixView>> {
  constructor(
    readonly vessel: string,
    readonly query: TrackQuery,
  ) {
    super();
  }
}

@QueryHandler(GetTrack)
export class GetTrackHandler implements IQueryHandler<GetTrack> {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  async execute({
    vessel,
    query: { at = this.clock.now(), knownAt, days },
  }: GetTrack): Promise<Page<FixView>> {
    const log = await openLog(this.db.manager, vessel, knownAt);
    // The last fix in each equal stretch of time.
    const fixes = new Map<number, FixView>();
    for await (const entry of log.entries({ after: at - days * DAY, until: at })) {
      const { lat, lon } = entry.data as Partial<FixView>;
      if (lat === undefined || lon === undefined) continue;
      const stretch = Math.floor(((at - entry.at) * MAX_FIXES) / (days * DAY));
      fixes.set(stretch, { at: isoOf(entry.at), lat, lon, entry: entry.id });
    }
    return { items: [...fixes.values()], next: null };
  }
}
