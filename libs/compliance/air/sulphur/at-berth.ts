import { type Day, fold, HOUR, rule, timeText } from '../../engine/index.js';
import { voyage } from '../../ship/index.js';
import { sentences } from '../words.js';
import { burning } from './content.js';
import { burnsFuel, fuelDoubt, judgeBurning } from './in-use.js';

const LIMIT_PERCENT = 0.1;
const SHORT_STAY_HOURS = 2;
/** The law says "as soon as possible after arrival". This is what inspectors commonly allow. */
const CHANGEOVER_HOURS = 2;

/** By the first two letters of a port's UN/LOCODE: the Union, then the EEA, then the United Kingdom, which kept the rule. */
const APPLIES_FROM = new Map<string, Day>([
  ...'AT AX BE BG CY CZ DE DK EE ES FI FR GR HU IE IT LT LU LV MT NL PL PT RO SE SI SK IS NO GB'
    .split(' ')
    .map((country) => [country, '2010-01-01'] as const),
  ['HR', '2013-07-01'],
]);

interface Berth {
  readonly timetabled?: { readonly berthHours: number; readonly entry: string };
  /** The entry by which she went on shore power. */
  readonly shorePower?: string;
}

export const berth = fold<Berth>({
  name: 'berth',
  initial: {},
  on: {
    'berth.timetabled': (last, { id, data }) => ({ ...last, timetabled: { ...data, entry: id } }),
    'berth.power-changed': (last, { id, data }) => ({
      ...last,
      shorePower: data.shorePower ? id : undefined,
    }),
    'voyage.departed': () => ({}),
  },
});

export const atBerthRule = rule({
  id: 'sulphur.at-berth',
  title: { en: 'Sulphur at berth in the EU', zh: '欧盟港口靠泊期间的硫含量' },
  citation: 'Directive (EU) 2016/802, article 7',
  test: 'From 2010, a ship in a port of the EU, the EEA or the United Kingdom uses fuel of at most 0.10%, or a scrubber that equals it. On other fuel she is `due` on arrival and in breach two hours later, unless she is on shore power or is timetabled to stay under two hours.',
  gaps: 'The outermost regions with country codes of their own, and the changeover back before sailing, are left out. † The two hours to change over, and the rule in the EEA and the United Kingdom.',
  assess({ read, begun, reached }) {
    const { atSea, arrival } = read(voyage);
    const from = arrival && APPLIES_FROM.get(arrival.port.slice(0, 2));
    if (atSea || !from || !begun(from) || !read(burnsFuel)) return undefined;
    const { port } = arrival;
    const { timetabled, shorePower } = read(berth);
    const fuel = read(burning);
    const about = {
      values: { port, sulphurPercent: fuel.known ? fuel.sulphurPercent : null, limitPercent: LIMIT_PERCENT },
      evidence: [arrival.entry, ...fuel.evidence, shorePower, timetabled?.entry],
    };
    if (shorePower) {
      const message = { en: `She is on shore power at ${port}.`, zh: `船舶在 ${port} 使用岸电。` };
      return { ...about, status: 'ok', message };
    }
    const shortStay = !!timetabled && timetabled.berthHours < SHORT_STAY_HOURS;
    if (shortStay && !reached(arrival.at + SHORT_STAY_HOURS * HOUR)) {
      const en = `She is timetabled to stay under two hours at ${port}, so the limit does not apply.`;
      return {
        ...about,
        status: 'ok',
        message: { en, zh: `按班期表在 ${port} 靠泊不足两小时，不适用该限值。` },
      };
    }
    if (!fuel.known) return { ...about, status: 'unknown', message: fuelDoubt(fuel) };

    const verdict = judgeBurning(fuel, LIMIT_PERCENT, { en: `at berth in ${port}`, zh: `在 ${port} 靠泊时` });
    if (verdict.status !== 'breach') return { ...about, ...verdict };
    if (shortStay) {
      const overstay = { en: 'She has outstayed her timetable.', zh: '靠泊时间已超出班期表。' };
      return { ...about, status: 'due', message: sentences(overstay, verdict.message) };
    }
    const deadline = arrival.at + CHANGEOVER_HOURS * HOUR;
    if (reached(deadline)) return { ...about, ...verdict, deadline };
    const by = { en: `She has until ${timeText(deadline)}.`, zh: `须在 ${timeText(deadline)} 前完成。` };
    return { ...about, status: 'due', message: sentences(verdict.message, by), deadline };
  },
});
