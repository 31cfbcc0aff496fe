import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  type Attendance,
  attendancesFor,
  type CalendarItem,
  calendarOf,
  certificatesSection,
  type CertificateSummary,
  type Day,
  dayOf,
  inFleet,
  particulars,
} from '#compliance';
import { fields } from '#events';
import type { Caller } from '../../../access/index.js';
import { Clock } from '../../../platform/clock.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { momentQuery, type Page, pageQuery } from '../../../platform/http/schemas.js';
import { spanOf } from './span.js';

export const calendarQuery = z.object({
  from: fields.day.optional().describe('Default: today'),
  to: fields.day.optional().describe('Default: a year after `from`'),
  vessel: fields.vesselId.optional(),
  ...momentQuery.shape,
  ...pageQuery.shape,
});
export type CalendarQuery = z.infer<typeof calendarQuery>;

export interface VesselCalendar {
  readonly vessel: string;
  readonly name: string;
  readonly calendar: readonly CalendarItem[];
  /** Their items are keys of the calendar. */
  readonly attendances: readonly Attendance<string>[];
  readonly unrecorded: readonly Pick<CertificateSummary, 'certificate' | 'name'>[];
}

export interface FleetCalendar extends Page<VesselCalendar> {
  readonly from: Day;
  readonly to: Day;
}

export class GetCalendar extends Query<FleetCalendar> {
  constructor(
    readonly caller: Caller,
    readonly query: CalendarQuery,
  ) {
    super();
  }
}

@QueryHandler(GetCalendar)
export class GetCalendarHandler implements IQueryHandler<GetCalendar> {
  constructor(
    private readonly clock: Clock,
    private readonly history: VesselHistory,
  ) {}

  async execute({ caller, query }: GetCalendar): Promise<FleetCalendar> {
    const { at = this.clock.now(), knownAt, cursor = 0, limit } = query;
    const today = dayOf(at);
    const span = spanOf(query.from ?? today, query.to);
    const vessels = query.vessel ? [query.vessel] : await this.history.vessels(caller, knownAt);

    const items: VesselCalendar[] = [];
    for (const vessel of vessels.slice(cursor, cursor + limit)) {
      const { view } = (await this.history.replay(vessel, { at, knownAt })).timeline;
      if (!view.read(inFleet)) continue;
      const calendar = calendarOf(view, span, today);
      items.push({
        vessel,
        name: view.read(particulars).name,
        calendar,
        attendances: attendancesFor(calendar, today).map((visit) => ({
          ...visit,
          items: visit.items.map(({ key }) => key),
        })),
        unrecorded: view
          .read(certificatesSection)
          .filter(({ expiresOn }) => expiresOn === null)
          .map(({ certificate, name }) => ({ certificate, name })),
      });
    }
    return { ...span, items, next: cursor + limit < vessels.length ? String(cursor + limit) : null };
  }
}
