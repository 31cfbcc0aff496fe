import { logbookTypes, type LogbookVoyage, LogbookWriter } from '#compliance';
import { pageOf } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('getLogbook')
export class GetLogbook {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query }: Asked<'getLogbook'>) {
    const { from = -Infinity, cursor = Infinity, limit } = query;
    const { at, entries } = await this.history.extract(vessel, query);
    const writer = new LogbookWriter();
    const newest: LogbookVoyage[] = [];
    const keep = (voyage: LogbookVoyage | undefined, endedAt: number) => {
      if (!voyage || voyage.number >= cursor || endedAt < from) return;
      if (newest.unshift(voyage) > limit + 1) newest.pop();
    };
    for await (const entry of entries({ types: logbookTypes })) keep(writer.add(entry), entry.at);
    keep(writer.finish(), at);
    return pageOf(
      newest,
      limit,
      ({ number }) => number,
      (voyage) => voyage,
    );
  }
}
