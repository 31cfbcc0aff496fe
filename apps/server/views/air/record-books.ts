import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  type Changeover,
  changeoverLog,
  changeoverLogTypes,
  type OdsRecordBook,
  odsRecordBook,
  odsRecordBookTypes,
} from '#compliance';
import type { Entry, EntryType } from '#events';
import { Clock } from '../../platform/clock.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { momentQuery, type Page, timeParameter } from '../../platform/http/schemas.js';

export const bookQuery = momentQuery.extend({
  from: timeParameter.optional().describe('Leave out what was over before this time'),
});
export type BookQuery = z.infer<typeof bookQuery>;

abstract class BookOf<Book> extends Query<Book> {
  constructor(
    readonly vessel: string,
    readonly period: BookQuery,
  ) {
    super();
  }
}

export class GetChangeoverLog extends BookOf<Page<Changeover>> {}
export class GetOdsRecordBook extends BookOf<OdsRecordBook> {}

async function entriesFor(
  history: VesselHistory,
  clock: Clock,
  { vessel, period: { at = clock.now(), knownAt } }: BookOf<unknown>,
  types: readonly EntryType[],
): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of (await history.log(vessel, knownAt)).entries({ types, until: at }))
    entries.push(entry);
  return entries;
}

@QueryHandler(GetChangeoverLog)
export class GetChangeoverLogHandler implements IQueryHandler<GetChangeoverLog> {
  constructor(
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute(query: GetChangeoverLog): Promise<Page<Changeover>> {
    const entries = await entriesFor(this.history, this.clock, query, changeoverLogTypes);
    return { items: changeoverLog(entries, query.period.from), next: null };
  }
}

@QueryHandler(GetOdsRecordBook)
export class GetOdsRecordBookHandler implements IQueryHandler<GetOdsRecordBook> {
  constructor(
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute(query: GetOdsRecordBook): Promise<OdsRecordBook> {
    return odsRecordBook(
      await entriesFor(this.history, this.clock, query, odsRecordBookTypes),
      query.period.from,
    );
  }
}
