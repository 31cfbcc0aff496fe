import type { Instant } from '#events';
import { hasPassengerShipDoors } from '../doors/closing-time.js';
import { type Door, doors } from '../doors/doors.js';
import { regimeOf } from '../doors/regimes.js';
import { DAY, fold, HOUR, rule, timeText, type Verdict } from '../../engine/index.js';
import { missed, type Particulars, particulars, voyage } from '../../ship/index.js';
import { drillsHeld, type Held } from './records.js';
import { routine } from './routine.js';
import { service, shipsDayOf, termOf, WEEKLY } from './schedule.js';

export const doorInspection = rule({
  id: 'drill.door-inspection',
  title: { en: 'Weekly inspection of watertight doors', zh: '水密门每周检查' },
  citation: 'SOLAS II-1/21.3',
  test: 'On passenger and special purpose ships, the watertight doors, their indicators and the valves that keep compartments tight are inspected every 7 days, counted as `drill.interval` counts.',
  reach: 'As `drill.interval`.',
  assess(view) {
    if (!hasPassengerShipDoors(view.read(particulars)) || view.read(service) === 'laid-up') return undefined;
    const weekly = routine(view, { kind: 'door-inspection' }, { interval: WEEKLY, binding: true });
    return weekly && { ...weekly, subject: undefined };
  },
});

const isUsedAtSea = (door: Door, ship: Particulars) =>
  door.usedAtSea ?? ['sliding', 'permitted-open'].includes(regimeOf(door, ship));

const latest = (...all: (Held | undefined)[]) =>
  all.reduce((later, held) => (held && (!later || held.at > later.at) ? held : later), undefined);

/** A daily routine that warned for a quarter of each day would warn a ferry on every evening crossing. */
const WARNING = 2 * HOUR;

/** When she last sailed after a day or more in port. */
export const sailingResumed = fold<Instant | null>({
  name: 'sailingResumed',
  initial: null,
  on: {
    'voyage.departed': (last, { at }, before) => {
      const { atSea, arrival } = before.read(voyage);
      return !atSea && (!arrival || at - arrival.at >= DAY) ? at : last;
    },
  },
});

export const doorOperation = rule({
  id: 'drill.door-operation',
  title: { en: 'Daily operation of watertight doors', zh: '水密门每日操作' },
  citation: 'SOLAS II-1/21.2',
  test: 'On passenger and special purpose ships at sea, each door used at sea (sliding doors, unless registered otherwise) is operated every day: by a `door-operation` entry, a watertight door drill, or its own opening or closing. After a day or more in port she has 24 hours, however many crossings she makes. It is `due` for the last 2 hours. A lapse is `unknown` on a ship that has never logged the routine, or whose flag sets her drills.',
  reach: 'An operation lasts to the end of the next day, by the ship’s clocks.',
  assess(view): Verdict | undefined {
    const { read, reached } = view;
    const ship = read(particulars);
    const { atSea, departure } = read(voyage);
    if (!hasPassengerShipDoors(ship) || !atSea || !departure) return undefined;
    const used = read(doors).filter((door) => isUsedAtSea(door, ship));
    if (used.length === 0) return undefined;

    const { 'door-operation': daily, 'watertight-doors': drill } = read(drillsHeld);
    const operations = used.map(({ state }) =>
      latest(
        daily,
        drill,
        state && { at: state.since, offsetMinutes: state.offsetMinutes, entry: state.entry },
      ),
    );
    const oldest = operations.reduce((older, held) =>
      older && held && older.at <= held.at ? older : older && held,
    );
    const lasts = oldest ? termOf(view, oldest, { days: 1 }).deadline : -Infinity;
    const deadline = Math.max(lasts, (read(sailingResumed) ?? -Infinity) + DAY);
    const actions = [{ type: 'drill.held', data: { kind: 'door-operation' } }] as const;
    const followed = daily && ship.trade !== 'domestic';
    if (!oldest || (!followed && reached(deadline))) {
      return {
        status: 'unknown',
        actions,
        message: {
          en: 'The log does not show that the doors used at sea are operated daily. Operate them, and log it.',
          zh: '记录未表明航行中使用的水密门已每日操作。请操作并记录。',
        },
      };
    }
    const time = timeText(deadline);
    const facts = {
      values: { dueBy: shipsDayOf({ ...oldest, at: deadline - 1 }) },
      evidence: [oldest.entry],
      deadline,
      actions,
    };
    if (reached(deadline)) {
      const message = {
        en: `The doors used at sea had to be operated by ${time}. Operate them now, and log it.`,
        zh: `航行中使用的水密门本应于 ${time} 前操作。请立即操作并记录。`,
      };
      return { status: missed(view, deadline), message, ...facts };
    }
    const message = {
      en: `Operate the doors used at sea by ${time}.`,
      zh: `请于 ${time} 前操作航行中使用的水密门。`,
    };
    return { status: followed && reached(deadline - WARNING) ? 'due' : 'ok', message, ...facts };
  },
});
