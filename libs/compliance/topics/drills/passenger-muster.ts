import type { Instant } from '#events';
import { DAY, fold, HOUR, MINUTE, rule, timeText, type Verdict } from '../../engine/index.js';
import {
  isInternational,
  isPassengerShip,
  type Logged,
  missed,
  particulars,
  voyage,
} from '../../ship/index.js';
import { plannedDays } from './before-departure.js';
import { drillsHeld } from './records.js';

const kind = 'passenger-muster';

/** "Immediately upon departure", from 2015. Before that, the muster had 24 hours. */
const allowedAfter = (sailedAt: Instant) => (sailedAt >= Date.UTC(2015, 0) ? 30 * MINUTE : DAY);

/** The count of those who came aboard is often logged after their muster. */
const COUNTED_LATE = HOUR;

interface Embarked extends Logged {
  readonly overADay?: boolean;
  /** Her first departure with them aboard. */
  readonly sailedAt?: Instant;
}

/** Passengers who have not been mustered. Those not said to be staying are taken to land at the next port. */
export const unmustered = fold<Embarked | null>({
  name: 'unmusteredPassengers',
  initial: null,
  on: {
    'passengers.embarked': (last, { id, at, data: { embarked, overADay } }, { read }) => {
      const { atSea, arrival } = read(voyage);
      const musteredAt = read(drillsHeld)[kind]?.at ?? -Infinity;
      const mustered = musteredAt >= Math.max(at - COUNTED_LATE, arrival?.at ?? -Infinity);
      if (last?.overADay || mustered) return last;
      return embarked === 0 && last
        ? last
        : { at, entry: id, overADay: embarked > 0 && overADay, sailedAt: atSea ? at : undefined };
    },
    'drill.held': (last, { data }) => (data.kind === kind ? null : last),
    'voyage.departed': (last, { at }) => (last && !last.sailedAt ? { ...last, sailedAt: at } : last),
    'voyage.arrived': (last) => (last?.overADay ? last : null),
    'lay-up.started': () => null,
  },
});

export const passengerMuster = rule({
  id: 'drill.passenger-muster',
  title: { en: 'Muster of passengers', zh: '旅客集合' },
  citation: 'SOLAS III/19.2.2',
  test: 'Passengers who are to be aboard over 24 hours are mustered before she sails, or within 30 minutes after (24 hours, before 2015). That is where `passengers.embarked` says so, or the passage is planned to take over a day. With no such entry, such a passage is `unknown` until the log has a muster since she reached that port, or says that nobody embarked.',
  reach: 'A muster does not count for those who embark over an hour after it, or at a later port.',
  gaps: 'The regulation says “immediately”; the minutes are ours. The safety briefing on shorter voyages (19.2.3) is not followed, nor are domestic ships.',
  assess(view): Verdict | undefined {
    const { read, reached } = view;
    const ship = read(particulars);
    if (!isPassengerShip(ship) || !isInternational(ship)) return undefined;
    const { atSea, departure, arrival } = read(voyage);
    const longPassage = atSea && departure && plannedDays(departure) > 1 && departure.passengers !== 0;
    const waiting = read(unmustered);
    const actions = [{ type: 'drill.held', data: { kind } }] as const;
    if (waiting) {
      if (!waiting.sailedAt || !(waiting.overADay ?? longPassage)) return undefined;
      const deadline = waiting.sailedAt + allowedAfter(waiting.sailedAt);
      const time = timeText(deadline);
      const late = reached(deadline);
      const message = late
        ? {
            en: `The new passengers had to be mustered by ${time}. Muster them now.`,
            zh: `新登船旅客本应于 ${time} 前集合。请立即进行。`,
          }
        : { en: `Muster the new passengers by ${time}.`, zh: `请于 ${time} 前集合新登船旅客。` };
      return {
        status: late ? missed(view, deadline) : 'ok',
        message,
        deadline,
        actions,
        evidence: [waiting.entry, departure?.entry],
      };
    }
    if (!longPassage) return undefined;
    const muster = read(drillsHeld)[kind];
    const evidence = [muster?.entry, departure.entry];
    if (muster && muster.at >= (arrival?.at ?? departure.at - DAY)) {
      return { status: 'ok', message: { en: 'Held for this voyage.', zh: '本航次已举行。' }, evidence };
    }
    return {
      status: 'unknown',
      message: {
        en: 'The log shows no muster for this voyage of over a day. Log it, or that no passenger embarked.',
        zh: '本航次超过一天，但记录中没有旅客集合。请补报，或记录无新旅客登船。',
      },
      evidence,
      actions: [...actions, { type: 'passengers.embarked', data: { embarked: 0 } }],
    };
  },
});
