import ical, { ICalCalendarMethod, ICalEventTransparency } from 'ical-generator';
import type { VesselCalendar, WorkView } from '#api';
import { type CalendarItem, type Day, dayOf, endOf, isOutstanding, startOf } from '#compliance';
import type { Instant, Words } from '#events';
import { bookedText, bookingText } from '../work/work.view.js';
import { type Edition, nextEdition } from './edition.js';
import type { CalendarFeed } from './feed.entity.js';
import { folded } from './folded.js';

const REFRESH_S = 6 * 3600;

const headings = {
  opens: { en: 'Window opens', zh: '检验窗口开始' },
  closes: { en: 'Last day', zh: '最后期限' },
  overdue: { en: 'OVERDUE', zh: '已逾期' },
  unrecorded: { en: 'No dates on record', zh: '尚无日期记录' },
} satisfies Record<string, Words>;

interface Mark {
  readonly heading: keyof typeof headings;
  readonly on: Day;
  readonly name: Words;
  readonly period?: CalendarItem;
}

/** A window is marked at its two ends, as six-month bars would fill a diary. What needs doing now follows today. */
function marksOf({ calendar, unrecorded }: VesselCalendar, today: Day): Mark[] {
  const dated = calendar.filter(isOutstanding).flatMap((period): Mark[] => {
    const { name, opensOn, closesOn, kind, state } = period;
    if (state === 'missed') return [{ heading: 'overdue', on: today, name, period }];
    const closes: Mark = { heading: 'closes', on: closesOn, name, period };
    return kind === 'survey' ? [{ ...closes, heading: 'opens', on: opensOn }, closes] : [closes];
  });
  return [...dated, ...unrecorded.map(({ name }): Mark => ({ heading: 'unrecorded', on: today, name }))];
}

/** What follows today keeps one id as it moves, or a calendar would show it anew each day. */
const idOf = (vessel: string, { heading, on }: Mark) =>
  `${vessel}-${heading}${heading === 'overdue' || heading === 'unrecorded' ? '' : `-${on}`}@plimsoll`;

/** RFC 5545, 3.3.11. The library does this for an entry's text, but not for the calendar's name. */
const escaped = (text: string) => text.replace(/[\\;,]/g, '\\$&').replace(/\r\n|[\r\n]/g, '\\n');

/** A calendar must hold a component (RFC 5545, 3.6), and this one shows nothing. */
const UTC_ZONE = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
];

/** One all-day entry for each ship, day and heading, since her certificates mostly share their dates. */
export function icalendarOf(
  { name, language, edition: before }: Pick<CalendarFeed, 'name' | 'language' | 'edition'>,
  ships: readonly VesselCalendar[],
  now: Instant,
): { text: string; edition: Edition } {
  const calendar = ical({
    name: escaped(name),
    prodId: '//Plimsoll//Surveys//EN',
    method: ICalCalendarMethod.PUBLISH,
    ttl: REFRESH_S,
  });
  const head = calendar.toString().replace(/END:VCALENDAR$/, '');
  for (const ship of ships) {
    const entries = new Map<string, [Mark, ...Mark[]]>();
    for (const mark of marksOf(ship, dayOf(now))) {
      const id = idOf(ship.vessel, mark);
      entries.set(id, [...(entries.get(id) ?? []), mark] as [Mark, ...Mark[]]);
    }
    for (const [id, marks] of entries) {
      const [{ heading, on, name: first }, ...others] = marks;
      const more = others.length > 0 ? ` (+${others.length})` : '';
      calendar.createEvent({
        id,
        stamp: new Date(now),
        allDay: true,
        start: new Date(startOf(on)),
        end: new Date(endOf(on)),
        transparency: ICalEventTransparency.TRANSPARENT,
        summary: `${ship.name} · ${headings[heading][language]} · ${first[language]}${more}`,
        description: [
          `${ship.name} (${ship.vessel})`,
          ...marks.map((mark) => lineOf(mark, ship, language)),
        ].join('\n'),
      });
    }
    for (const work of ship.work) calendar.createEvent({ ...entryOf(work, language), stamp: new Date(now) });
  }
  const events = calendar.events();
  const edition = nextEdition(
    before,
    events.map((event) => [
      event.id(),
      JSON.stringify([event.start(), event.summary(), event.description()]),
    ]),
  );
  for (const event of events) event.sequence(edition.entries[event.id()]?.sequence ?? 0);
  const end = [...(events.length === 0 ? UTC_ZONE : []), 'END:VCALENDAR', ''].join('\r\n');
  return { text: head + events.map((event) => folded(event.toString())).join('') + end, edition };
}

/** Its id is the booking's own, so that a calendar moves it when it is moved. */
function entryOf(work: WorkView, language: keyof Words) {
  const { id, vessel, vesselName, title, startsOn, endsOn, portName, covers, state } = work;
  const heading =
    state === 'overdue'
      ? { en: 'Booked, not recorded', zh: '已过预约日，尚无记录' }
      : { en: 'Booked', zh: '已预约' };
  return {
    id: `${id}@plimsoll`,
    allDay: true,
    start: new Date(startOf(startsOn)),
    end: new Date(endOf(endsOn)),
    transparency: ICalEventTransparency.TRANSPARENT,
    summary: `${vesselName} · ${heading[language]} · ${title[language]}`,
    location: portName?.[language],
    description: [
      `${vesselName} (${vessel})`,
      bookingText(work)[language],
      ...covers.map(({ name }) => name[language]),
    ].join('\n'),
  };
}

function lineOf({ name, period }: Mark, { work }: VesselCalendar, language: keyof Words): string {
  if (!period) return name[language];
  const { opensOn, closesOn, kind, projected } = period;
  const dates =
    kind === 'survey'
      ? { en: `${opensOn} to ${closesOn}`, zh: `${opensOn} 至 ${closesOn}` }
      : { en: `by ${closesOn}`, zh: `不迟于 ${closesOn}` };
  const note = projected ? { en: ' (if renewed for a full term)', zh: '（按全期换证推算）' }[language] : '';
  const booked = bookedText(work, period.key);
  const booking = booked ? { en: ` · booked ${booked.en}`, zh: ` · 已预约 ${booked.zh}` }[language] : '';
  return `${name[language]} · ${dates[language]}${note}${booking}`;
}
