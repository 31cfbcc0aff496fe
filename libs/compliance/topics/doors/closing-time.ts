import { labelOf } from '#events';
import { type ByName, fold, lookup, rule, type Verdict, without } from '../../engine/index.js';
import { isPassengerShip, outOfService, type Particulars, particulars } from '../../ship/index.js';

/** The SPS Code, 2.5, holds special purpose ships to regulations 13 and 21 as if they were passenger ships. */
export const hasPassengerShipDoors = (ship: Particulars): boolean =>
  isPassengerShip(ship) || ship.type === 'special-purpose';

const limits = {
  powerSeconds: { least: 20, most: 40, citation: 'SOLAS II-1/13.7.1.7' },
  handSeconds: { least: 0, most: 90, citation: 'SOLAS II-1/13.7.1.4' },
  alarmSeconds: { least: 5, most: 10, citation: 'SOLAS II-1/13.7.1.6' },
  closingSeconds: { least: 0, most: 60, citation: 'SOLAS II-1/13.5.1' },
};

type Measure = keyof typeof limits;
type Readings = Partial<Record<Measure, { readonly seconds: number; readonly entry: string }>>;

const readingsOf = (times: Partial<Record<Measure, number>>, entry: string): Readings =>
  Object.fromEntries(Object.entries(times).map(([measure, seconds]) => [measure, { seconds, entry }]));

/** The latest reading of each kind, so that a pass by power does not hide a failure by hand. */
export const closingTimes = fold<{ readonly doors: ByName<Readings>; readonly central?: Readings }>({
  name: 'closingTimes',
  initial: { doors: {} },
  on: {
    'door.timed': (all, { id, data: { door, ...times } }) => ({
      ...all,
      doors: { ...all.doors, [door]: { ...lookup(all.doors, door), ...readingsOf(times, id) } },
    }),
    'door.central-closing-timed': (all, { id, data }) => ({ ...all, central: readingsOf(data, id) }),
    'door.removed': (all, { data }) => ({ ...all, doors: without(all.doors, data.door) }),
  },
});

function verdictOn(readings: Readings, failure: 'due' | 'breach', door?: string): Verdict {
  const taken = (Object.keys(limits) as Measure[]).flatMap((measure) => {
    const reading = readings[measure];
    return reading ? [{ measure, ...reading, ...limits[measure] }] : [];
  });
  const failed = taken.filter(({ seconds, least, most }) => seconds < least || seconds > most);
  const list = (language: 'en' | 'zh') =>
    failed
      .map(({ measure, seconds, least, most }) => {
        const range = least > 0 ? `${least}–${most}` : `≤ ${most}`;
        return `${labelOf(measure)?.[language]} ${seconds} [${range}]`;
      })
      .join('; ');
  return {
    subject: door,
    status: failed.length > 0 ? failure : 'ok',
    citation: failed[0]?.citation,
    message:
      failed.length > 0
        ? {
            en: `${door ? `"${door}"` : 'Closing from the bridge'} failed its test: ${list('en')}. Adjust the gear, and test again.`,
            zh: `${door ? `“${door}”` : '驾驶室集中关闭'}试验不合格：${list('zh')}。请调整后重新试验。`,
          }
        : { en: 'The times last measured are within the limits.', zh: '最近测得的时间符合要求。' },
    values: Object.fromEntries(taken.map(({ measure, seconds }) => [measure, seconds])),
    evidence: taken.map(({ entry }) => entry),
    actions: [
      door ? { type: 'door.timed', data: { door } } : { type: 'door.central-closing-timed', data: {} },
    ],
  };
}

export const doorClosingTime = rule({
  id: 'door.closing-time',
  title: { en: 'Closing times of watertight doors', zh: '水密门关闭时间' },
  citation: 'SOLAS II-1/13.5.1, 13.7.1',
  test: 'On passenger and special purpose ships, a door that has been timed closes by power in 20 to 40 seconds and by hand in at most 90, and its alarm sounds 5 to 10 seconds before it moves. From the bridge, all close within 60 seconds (the finding with no subject). A failure is a breach, or `due` in dock or lay-up.',
  reach: 'Each time stands until the same one is measured again.',
  gaps: 'The regulation sets no interval for timing them, so a door never timed has no finding.',
  assess({ read }) {
    if (!hasPassengerShipDoors(read(particulars))) return undefined;
    const { doors, central } = read(closingTimes);
    const failure = read(outOfService) ? 'due' : 'breach';
    const each = Object.entries(doors).map(([door, readings]) => verdictOn(readings, failure, door));
    return central ? [...each, verdictOn(central, failure)] : each;
  },
});
