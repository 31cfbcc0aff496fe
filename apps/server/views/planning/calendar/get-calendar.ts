import type { FleetCalendar, VesselCalendar } from '#api';
import { attendancesFor, calendarOf, dayOf, unrecordedIn } from '#compliance';
import { Clock } from '../../../platform/clock.js';
import { type Asked, Handles } from '../../../platform/http/routes.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { vesselsAsked } from '../../vessels-asked.js';
import { Schedules } from '../schedules.js';
import { WorkBook } from '../work/work-book.js';
import { isOpen } from '../work/work.view.js';
import { spanOf } from './span.js';

@Handles('getCalendar')
export class GetCalendar {
  constructor(
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly schedules: Schedules,
    private readonly book: WorkBook,
  ) {}

  async execute({ caller, query }: Pick<Asked<'getCalendar'>, 'caller' | 'query'>): Promise<FleetCalendar> {
    const { at = this.clock.now(), knownAt, cursor = 0, limit } = query;
    const today = dayOf(at);
    const span = spanOf(query.from ?? today, query.to);
    const vessels = await vesselsAsked(this.history, caller, query);

    const page = vessels.slice(cursor, cursor + limit);
    const works =
      caller.isShown('plannedWork') && !knownAt ? await this.book.onEach(page, 'booked') : undefined;

    const items: VesselCalendar[] = [];
    for await (const { vessel, schedule, work } of this.schedules.of(page, { at, knownAt }, works)) {
      if (!schedule.inFleet) continue;
      const calendar = calendarOf(schedule, span, today);
      items.push({
        vessel,
        name: schedule.name,
        calendar,
        attendances: attendancesFor(calendar, today).map((visit) => ({
          ...visit,
          items: visit.items.map(({ key }) => key),
        })),
        unrecorded: unrecordedIn(schedule),
        work: work
          .filter(isOpen)
          .filter(
            ({ startsOn, endsOn, state }) =>
              startsOn <= span.to && (endsOn >= span.from || state === 'overdue'),
          ),
      });
    }
    return { ...span, items, next: cursor + limit < vessels.length ? String(cursor + limit) : null };
  }
}
