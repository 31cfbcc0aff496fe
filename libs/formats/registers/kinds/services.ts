import { serviceNamed } from '#events';
import type { Cell } from '../../cells/cell.js';
import { isoOf, monthCalled } from '../../cells/times.js';
import { unwrapped } from '../../cells/values.js';
import { plain } from '../../cells/words.js';
import { quoted } from '../../reading.js';
import { INTERVAL, intervalIn } from './intervals.js';
import { type Entry, type Kind, textOf, withoutGaps } from './kind.js';
import { asSurvey } from './survey-status.js';

/** Batteries and pyrotechnics are marked with a month, and are good until it ends. */
function endOfMonth(cell: Cell): string | undefined {
  const [, name, year] = /^(\d\d?|[a-z]{3,9})[-/. ](20\d\d)$/.exec(plain(cell)) ?? [];
  const [, yearFirst = year, number = name] = /^(20\d\d)[-/年](\d\d?)月?$/.exec(plain(cell)) ?? [];
  const month = Number(number) || monthCalled(number ?? '') + 1;
  return month >= 1 && month <= 12 ? isoOf(Date.UTC(Number(yearFirst), month, 0)).slice(0, 10) : undefined;
}

/** There, the location is the port in which it was held. */
const isOfSurveys = ({ line }: Entry) => line.columns('service').some(({ text }) => /survey|检验/.test(text));

const itemOf = ({ vessel, data }: Entry) => JSON.stringify([vessel, data.service, data.unit]);

/** A list of equipment, with when each was last serviced, when it is next due, or both. */
export const services: Kind = {
  roles: { interval: INTERVAL, location: /^(location|position|side|station|stowage|位置|存放位置)$/ },
  supplies: ({ name }, has) => name === 'completedOn' && has('nextDueOn'),
  stands: ['due', 'expired'],
  readers: {
    service: (cell) => unwrapped(String(cell)),
    nextDueOn: (cell, _, usual) => endOfMonth(cell) ?? usual(cell),
  },

  // Two rafts that differ only in where they stand are two, or the later service would hide the other's.
  together(entries) {
    const places = new Map<string, Set<string | undefined>>();
    for (const entry of entries)
      places.set(itemOf(entry), (places.get(itemOf(entry)) ?? new Set()).add(entry.line.text('location')));
    for (const entry of entries) {
      const place = entry.line.text('location');
      if (place && !isOfSurveys(entry) && places.get(itemOf(entry))!.size > 1) entry.data.unit ??= place;
    }
    const dueOf = ({ data }: Entry) => textOf(data.nextDueOn);
    const latest = new Map(
      entries.toSorted((a, b) => dueOf(a).localeCompare(dueOf(b))).map((entry) => [itemOf(entry), entry]),
    );
    for (const { line, data } of latest.values()) line.noteIfPast(textOf(data.service), data.nextDueOn);
  },

  events(entry) {
    const { line, data } = entry;
    if (typeof data.service !== 'string') return [entry];
    const { service, kind, unit } = serviceNamed(data.service);
    const surveys = kind ? undefined : asSurvey(entry, data.service);
    if (surveys) return surveys;
    const [column] = line.filled('interval');
    const { months, days } = line.read(column, (cell) => intervalIn(cell, column!)) ?? {};
    const whole = withoutGaps({ unit, intervalMonths: months, intervalDays: days, ...data, service });
    const isScheduled = (whole.nextDueOn ?? whole.intervalMonths ?? whole.intervalDays) !== undefined;
    if (!kind) {
      const name = quoted(service);
      line.note(
        isScheduled
          ? { en: `${name} is kept as an item of the company's own.`, zh: `${name} 记为公司自定项目。` }
          : {
              en: `${name} is not known, and has no due date or interval to track.`,
              zh: `${name} 不是已知项目，也没有可跟踪的到期日或间隔。`,
            },
      );
    }
    if (whole.completedOn !== undefined || !isScheduled) return [{ type: 'service.completed', data: whole }];
    return [
      { type: 'service.scheduled', data: withoutGaps({ ...whole, servicedBy: undefined }), timeless: true },
    ];
  },
};
