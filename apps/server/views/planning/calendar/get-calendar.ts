import type { FleetCalendar, VesselCalendar } from '#api';
import { attendancesFor, calendarOf, certificatesSection, dayOf, inFleet, particulars } from '#compliance';
import { Clock } from '../../../platform/clock.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { WorkBook } from '../work/work-book.js';
import { spanOf } from './span.js';

@Handles('getCalendar')
export class GetCalendar {
  constructor(
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly book: WorkBook,
  ) {}

  async execute({ caller, query }: Pick<Asked<'getCalendar'>, 'caller' | 'query'>): Promise<FleetCalendar> {
    const { at = this.clock.now(), knownAt, cursor = 0, limit } = query;
    const today = dayOf(at);
    const span = spanOf(query.from ?? today, query.to);
    const vessels = query.vessel ? [query.vessel] : await this.history.vessels(caller, knownAt);

    const items: VesselCalendar[] = [];
    for (const vessel of vessels.slice(cursor, cursor + limit)) {
      const { timeline } = await this.history.replay(vessel, { at, knownAt });
      const { view } = timeline;
      if (!view.read(inFleet)) continue;
      const calendar = calendarOf(view, span, today);
      const work = caller.isShown('plannedWork') && !knownAt ? await this.book.openOn(vessel, timeline) : [];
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
        work: work.filter(
          ({ startsOn, endsOn, state }) =>
            startsOn <= span.to && (endsOn >= span.from || state === 'overdue'),
        ),
      });
    }
    return { ...span, items, next: cursor + limit < vessels.length ? String(cursor + limit) : null };
  }
}
