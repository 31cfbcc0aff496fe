import { regimeOf } from '../doors/closed-at-sea.js';
import { hasPassengerShipDoors } from '../doors/closing-time.js';
import { type Door, doors } from '../doors/doors.js';
import { DAY, dayOf, rule, timeText, type Verdict } from '../engine/index.js';
import { type Particulars, particulars, voyage } from '../ship/index.js';
import { drillsHeld, type Held } from './records.js';
import { recurring, service, standingOf, WEEKLY } from './schedule.js';

export const doorInspection = rule({
  id: 'drill.door-inspection',
  title: { en: 'Weekly inspection of watertight doors', zh: '水密门每周检查' },
  citation: 'SOLAS II-1/21.3',
  test: 'On passenger and special purpose ships, the watertight doors, their indicators and the valves that keep compartments tight are inspected every 7 days, counted as `drill.interval` counts.',
  assess(view) {
    if (!hasPassengerShipDoors(view.read(particulars)) || view.read(service) === 'laid-up') return undefined;
    return { ...recurring(view, 'door-inspection', WEEKLY), subject: undefined };
  },
});

const isUsedAtSea = (door: Door, ship: Particulars) =>
  door.usedAtSea ?? ['sliding', 'permitted-open'].includes(regimeOf(door, ship));

const latest = (...all: (Held | undefined)[]) =>
  all.reduce((later, held) => (held && (!later || held.at > later.at) ? held : later), undefined);

export const doorOperation = rule({
  id: 'drill.door-operation',
  title: { en: 'Daily operation of watertight doors', zh: '水密门每日操作' },
  citation: 'SOLAS II-1/21.2',
  test: 'On passenger and special purpose ships at sea, each door used at sea (sliding doors, unless registered otherwise) is operated every day: by a `door-operation` entry, a watertight door drill, or its own opening or closing. After a day or more in port she has 24 hours. A lapse is `unknown` on a ship that has never logged the routine.',
  assess(view): Verdict | undefined {
    const { read, reached } = view;
    const ship = read(particulars);
    const { atSea, departure, arrival } = read(voyage);
    if (!hasPassengerShipDoors(ship) || !atSea || !departure) return undefined;
    const used = read(doors).filter((door) => isUsedAtSea(door, ship));
    if (used.length === 0) return undefined;

    const { 'door-operation': routine, 'watertight-doors': drill } = read(drillsHeld);
    const operations = used.map(({ state }) =>
      latest(routine, drill, state && { at: state.since, entry: state.entry }),
    );
    const oldest = operations.reduce((older, held) =>
      older && held && older.at <= held.at ? older : older && held,
    );
    const standing = oldest && standingOf(view, oldest.at, { days: 1 });
    const rested = !arrival || departure.at - arrival.at >= DAY;
    const deadline = Math.max(standing?.deadline ?? -Infinity, rested ? departure.at + DAY : -Infinity);
    if (!standing || (!routine && reached(deadline))) {
      return {
        status: 'unknown',
        message: {
          en: 'The log does not show that the doors used at sea are operated daily. Operate them, and log it.',
          zh: '记录未表明航行中使用的水密门已每日操作。请操作并记录。',
        },
      };
    }
    const time = timeText(deadline);
    const facts = { values: { dueBy: dayOf(deadline - 1) }, evidence: [oldest.entry], deadline };
    if (reached(deadline)) {
      const message = {
        en: `The doors used at sea had to be operated by ${time}. Operate them now, and log it.`,
        zh: `航行中使用的水密门本应于 ${time} 前操作。请立即操作并记录。`,
      };
      return { status: 'breach', message, ...facts };
    }
    const message = {
      en: `Operate the doors used at sea by ${time}.`,
      zh: `请于 ${time} 前操作航行中使用的水密门。`,
    };
    return { status: routine && standing.status !== 'ok' ? 'due' : 'ok', message, ...facts };
  },
});
