import type { Words } from '#events';
import { EQUALISATION_LIMIT_S, judgedAsPassengerShip, type SubdividedShip } from '#naval';
import { derived, rule, type Verdict } from '../../engine/index.js';
import { atSeaSince } from '../../ship/index.js';
import { approvedSubdivision } from '../stability/index.js';
import { ANALYSIS_REACH, indexText, judgingAnalysis, RECORD_SUBDIVISION } from './analysed.js';
import { subdividedShip } from './approved.js';

const failing = derived(({ read }) => (read(atSeaSince) ? 'breach' : 'due'));

export const crossFloodingRule = rule({
  id: 'subdivision.cross-flooding',
  title: { en: 'Cross-flooding time', zh: '横贯进水平衡时间' },
  citation: 'SOLAS II-1/7-2.2; CCS GD 02-2009 on 7-2.5',
  test: 'A connection given as a duct, or marked `crossFlooding`, equalises within 600 s. Otherwise it is `due` in port and a breach at sea.',
  reach: ANALYSIS_REACH,
  gaps: '† The time is by MSC.245(83), with no back pressure of air. A volume or head that is not given is taken upright at the deepest draught.',
  assess: judgingAnalysis(
    (_, { connections = [] }) => connections.some(({ crossFlooding, areaM2 }) => crossFlooding ?? areaM2),
    ({ crossFlooding }, _, { read }) =>
      // Of two ducts between the same rooms, the quicker stands.
      [
        ...new Map(
          crossFlooding
            .toSorted((a, b) => b.timeS - a.timeS)
            .map(({ rooms, timeS }) => [rooms.join(' – '), timeS]),
        ),
      ].map(([subject, actual]): Verdict => ({
        subject,
        status: actual <= EQUALISATION_LIMIT_S ? 'ok' : read(failing),
        message: {
          en: `It equalises in ${Math.ceil(actual)} s; the most allowed is ${EQUALISATION_LIMIT_S} s.`,
          zh: `平衡时间为 ${Math.ceil(actual)} 秒，应不超过 ${EQUALISATION_LIMIT_S} 秒。`,
        },
        values: { actual, limit: EQUALISATION_LIMIT_S },
      })),
  ),
});

export const lowerHoldRule = rule({
  id: 'subdivision.lower-hold',
  title: { en: 'Large lower hold', zh: '大底舱' },
  citation: 'SOLAS II-1/9.9',
  test: "A passenger ship's hold below the waterline, with a floor of over 30% of the waterplane, has that floor B/10 or 3 m up, whichever is less; or she has s = 1 after bottom damage that high. It is `due` at worst, since her flag decides.",
  reach: ANALYSIS_REACH,
  gaps: 'A hold is a room whose `use` is a dry cargo. One that is given only a permeability is not seen.',
  assess: judgingAnalysis(
    (ship, { rooms }) => judgedAsPassengerShip(ship) && rooms.some(({ use }) => use),
    ({ lowerHolds }) =>
      lowerHolds.map(({ room, floorM, heightM, share, worst }): Verdict => {
        const [floor, least] = [floorM.toFixed(2), heightM.toFixed(2)];
        const s = worst && indexText(worst.s);
        const isMet = !worst || worst.s >= 1;
        const damage = worst && {
          en: ` After bottom damage that high, s is ${s}${isMet ? '.' : ' and should be 1. Ask her flag whether it accepts that.'}`,
          zh: `发生该高度的船底破损后 s 为 ${s}${isMet ? '。' : '，应为 1。请向船旗国确认是否接受。'}`,
        };
        return {
          subject: room,
          status: isMet ? 'ok' : 'due',
          message: {
            en: `Its floor is ${floor} m above the keel, against ${least} m.${damage?.en ?? ''}`,
            zh: `舱底距龙骨 ${floor} 米，要求为 ${least} 米。${damage?.zh ?? ''}`,
          },
          values: { actual: floorM, limit: heightM, share, s: worst?.s ?? null },
        };
      }),
  ),
});

interface Height {
  readonly citation: string;
  readonly above: Words;
  readonly datumM: (subject: SubdividedShip) => number | undefined;
  readonly leastM: (breadthM: number) => number;
}

const overDeepestDraught = {
  above: { en: 'the deepest subdivision draught', zh: '最深分舱吃水' },
  datumM: ({ subdivision }: SubdividedShip) => subdivision.conditions.deepest.draughtM,
};

const heights: Partial<Record<string, Height>> = {
  sidescuttle: {
    ...overDeepestDraught,
    citation: 'SOLAS II-1/15.3.1',
    leastM: (breadthM) => Math.max(0.025 * breadthM, 0.5),
  },
  'shell-port': { ...overDeepestDraught, citation: 'SOLAS II-1/15.9', leastM: () => 0 },
  'ro-ro-access': {
    citation: 'SOLAS II-1/17-1.1.1; China domestic rules 2020, 9/4.2.1.5',
    above: { en: 'the bulkhead deck', zh: '舱壁甲板' },
    datumM: ({ subdivision }) => subdivision.bulkheadDeckM,
    leastM: () => 2.5,
  },
  well: {
    citation: 'SOLAS II-1/9.3',
    above: { en: 'the keel', zh: '龙骨线' },
    datumM: () => 0,
    leastM: () => 0.5,
  },
};

export const openingsRule = rule({
  id: 'subdivision.openings',
  title: { en: 'Height of an opening', zh: '开口高度' },
  citation: 'SOLAS II-1/9.3, 15.3.1, 15.9, 17-1.1.1',
  test: "A sidescuttle's sill is 2.5% of her breadth, and at least 0.5 m, above the deepest subdivision draught, and a shell port is not under it. On a ro-ro passenger ship, an access to spaces below is 2.5 m above the bulkhead deck. A well ends 0.5 m above the keel. Otherwise it is `due` in port and a breach at sea.",
  reach:
    'It rests on the latest approved subdivision, and judges only the openings that it lists with these kinds.',
  gaps: "The deck's sheer is not followed. Leave out ramps and watertight accesses (17-1.1.2, 1.3), and the well at the end of a shaft tunnel.",
  assess({ read }) {
    const subject = read(subdividedShip);
    const evidence = [read(approvedSubdivision)?.entry];
    return subject?.subdivision.openings?.flatMap(({ opening, kind, zM }): Verdict[] => {
      const height = heights[kind];
      if (!height || (kind === 'ro-ro-access' && subject.ship.kind !== 'ro-ro-passenger')) return [];
      const { citation, above } = height;
      const [datumM, limit] = [
        height.datumM(subject),
        Number(height.leastM(subject.ship.breadthM).toFixed(4)),
      ];
      const about = { subject: opening, citation, evidence, actions: [RECORD_SUBDIVISION] };
      if (datumM === undefined) {
        const message = {
          en: `The height of ${above.en} is not on record.`,
          zh: `没有${above.zh}高度的记录。`,
        };
        return [{ ...about, status: 'unknown', message, values: { actual: null, limit } }];
      }
      const actual = Number((zM - datumM).toFixed(4));
      const message = {
        en: `Its lowest point is ${actual} m above ${above.en}; the least allowed is ${limit} m.`,
        zh: `最低点高出${above.zh} ${actual} 米，应不小于 ${limit} 米。`,
      };
      return [
        { ...about, status: actual >= limit ? 'ok' : read(failing), message, values: { actual, limit } },
      ];
    });
  },
});
