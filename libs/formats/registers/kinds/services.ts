import { serviceNamed } from '#events';
import { unwrapped } from '../../cells/values.js';
import { quoted } from '../../reading.js';
import { INTERVAL, intervalIn } from './intervals.js';
import { type Kind, withoutGaps } from './kind.js';

/** A list of equipment, with when each was last serviced, when it is next due, or both. */
export const services: Kind = {
  roles: { interval: INTERVAL },
  supplies: ({ name }, has) => name === 'completedOn' && has('nextDueOn'),
  stands: ['due', 'expired'],
  readers: { service: (cell) => unwrapped(String(cell)) },

  events(entry) {
    const { line, data } = entry;
    if (typeof data.service !== 'string') return [entry];
    const { service, kind, unit } = serviceNamed(data.service);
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
