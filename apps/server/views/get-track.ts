import type { FixView } from '#api';
import { DAY, isoOf } from '#compliance';
import { onePage } from '../platform/http/pages.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { VesselHistory } from '../projection/history/vessel-history.js';

const MAX_FIXES = 1000;

@Handles('getTrack')
export class GetTrack {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query: { days, ...moment } }: Asked<'getTrack'>) {
    const { at, entries } = await this.history.extract(vessel, moment);
    // The last fix in each equal stretch of time.
    const fixes = new Map<number, FixView>();
    for await (const entry of entries({ after: at - days * DAY })) {
      const { lat, lon } = entry.data as Partial<FixView>;
      if (lat === undefined || lon === undefined) continue;
      const stretch = Math.floor(((at - entry.at) * MAX_FIXES) / (days * DAY));
      fixes.set(stretch, { at: isoOf(entry.at), lat, lon, entry: entry.id });
    }
    return onePage([...fixes.values()]);
  }
}
