import type { Words } from '#events';
import {
  adjustedLightship,
  type Booklet,
  type IncliningFlaw,
  type PointMass,
  reduceInclining,
  reduceSurvey,
  uprightAt,
} from '#naval';
import { type Action, fold, rule } from '../../../engine/index.js';
import { type Particulars, particulars } from '../../../ship/index.js';
import { amend, IMPORT_BOOKLET } from '../actions.js';
import { approvedBooklet, approvedSubdivision } from '../booklet.js';
import { NO_BOOKLET } from '../obstacle.js';
import { CONDITION } from '../verdicts.js';
import { beyondWords, fixed, joined, metres, tonnes } from '../words.js';

interface Determination {
  readonly entry: string;
  readonly by: 'inclining' | 'survey' | 'sister-survey' | 'alteration';
  /** The last that could be worked out. */
  readonly lightship?: PointMass;
  /** Why this entry's readings cannot be relied on. */
  readonly flaws?: Words;
}

const flawWords: Record<IncliningFlaw, Words> = {
  'no-slope': {
    en: 'She did not heel towards the weights: check the signs.',
    zh: '横倾方向与重物移动不符，请核对正负号。',
  },
  heel: {
    en: 'The heel was not 1° to 4° each way (B/8.2.2.8).',
    zh: '每舷横倾角不在 1° 至 4° 之间（B/8.2.2.8）。',
  },
  pendulums: { en: 'Only one pendulum was read (B/8.2.2.9).', zh: '仅使用了一个摆锤（B/8.2.2.9）。' },
  shifts: { en: 'There were fewer than six shifts (B/8.4.1.2).', zh: '重物移动少于 6 次（B/8.4.1.2）。' },
  'initial-list': {
    en: 'The list at the start was over 0.5° (B/8.2.2.7).',
    zh: '初始横倾角超过 0.5°（B/8.2.2.7）。',
  },
  scatter: {
    en: 'The readings do not lie on a line (B/8.4.1.2).',
    zh: '各测点不在一条直线上（B/8.4.1.2）。',
  },
};

const isSame = (a: PointMass, b?: PointMass) =>
  a.massT === b?.massT && a.lcgM === b.lcgM && a.vcgM === b.vcgM;

type Result = Pick<Determination, 'lightship' | 'flaws'>;

const reduced = (
  last: Determination | null,
  booklet: Booklet | undefined,
  reduce: (booklet: Booklet) => Result,
): Result => ({
  lightship: last?.lightship,
  ...(booklet ? reduce(booklet) : { flaws: NO_BOOKLET }),
});

/** What is known of the lightship since the booklet's was approved. */
export const lightshipFound = fold<Determination | null>({
  name: 'stability.lightship',
  initial: null,
  on: {
    'booklet.approved': (last, { data }, { read }) =>
      isSame(data.lightship, read(approvedBooklet)?.data.lightship) ? last : null,
    'inclining.completed': (last, { id, data }, { read }) => ({
      entry: id,
      by: 'inclining',
      ...reduced(last, read(approvedBooklet)?.data, (booklet) => {
        const test = reduceInclining(booklet, data);
        if ('beyond' in test) return { flaws: beyondWords(test) };
        const flaws = test.flaws.length > 0 ? joined(test.flaws.map((flaw) => flawWords[flaw])) : undefined;
        return { lightship: test.lightship ?? last?.lightship, flaws };
      }),
    }),
    'lightship.surveyed': (last, { id, data }, { read }) => ({
      entry: id,
      by: data.sisterShip ? 'sister-survey' : 'survey',
      ...reduced(last, read(approvedBooklet)?.data, (booklet) => {
        const lightship = reduceSurvey(booklet, data);
        return 'beyond' in lightship ? { flaws: beyondWords(lightship) } : { lightship };
      }),
    }),
    'lightship.altered': (last, { id, data }, { read }) => ({
      entry: id,
      by: 'alteration',
      ...reduced(last, read(approvedBooklet)?.data, (booklet) => ({
        lightship: adjustedLightship(last?.lightship ?? booklet.lightship, data),
      })),
    }),
  },
});

/** IS Code B/8.1.2, 8.1.5, 8.5.2 and 8.5.5, in per cent of the lightship and of her length. */
function allowedFor(by: Determination['by'], lengthM: number, ship: Particulars, booklet: Booklet) {
  if (by === 'sister-survey') {
    if (ship.type === 'drilling-unit') return { mass: 1, lcg: 1 };
    return { mass: 2 - Math.min(Math.max((lengthM - 50) / 110, 0), 1), lcg: 0.5 };
  }
  const operating = ship.unitKind === 'column-stabilised' && uprightAt(booklet, booklet.summerDraughtM, 0);
  return {
    mass: operating && 'displacementT' in operating ? operating.displacementT / booklet.lightship.massT : 2,
    lcg: 1,
  };
}

export const lightshipCheck = rule({
  id: 'stability.lightship',
  title: { en: 'Lightship and the need to incline', zh: '空船参数与倾斜试验' },
  citation: 'SOLAS II-1/5; IS Code B/8.1',
  test: 'A new inclining test is required once a survey or alterations put the lightship more than 2% from the approved mass, or its LCG more than 1% of the length away; for a sister ship, 2% at 50 m to 1% at 160 m, and 0.5%. A sister drilling unit is allowed 1% of each, and a column-stabilised unit 1% of her displacement at the summer draught (B/8.5). An inclining that differs by as much, or finds the VCG over 1% higher, is `due` until the booklet is amended.',
  gaps: "Conditions always use the approved lightship. The 1% on VCG, and the 5% that a reading may lie off the line, are Plimsoll's own. LCG is taken at the LCB, with no correction for trim.",
  reach:
    'The latest inclining or survey stands, with the alterations since, until a booklet with another lightship is approved.',
  assess({ read }) {
    const found = read(lightshipFound);
    if (!found) return undefined;
    const { by, lightship, flaws } = found;
    const booklet = read(approvedBooklet);
    const evidence = [booklet?.entry, found.entry];
    if (!booklet)
      return {
        status: 'unknown',
        message: NO_BOOKLET,
        evidence,
        actions: [IMPORT_BOOKLET],
        cause: CONDITION,
      };
    const incline: Action = { type: 'inclining.completed', data: {} };
    const repeat: Action = by === 'inclining' ? incline : { type: 'lightship.surveyed', data: {} };
    if (!lightship) {
      return { status: 'unknown', message: flaws!, evidence, actions: [repeat, amend(found.entry)] };
    }

    const approved = booklet.data.lightship;
    const lengthM = read(approvedSubdivision)?.data.subdivisionLengthM ?? read(particulars).lengthM;
    const allowed = allowedFor(by, lengthM, read(particulars), booklet.data);
    const massPercent = 100 * Math.abs(lightship.massT / approved.massT - 1);
    const lcgPercent = (100 * Math.abs(lightship.lcgM - approved.lcgM)) / lengthM;
    const values = {
      actual: massPercent,
      limit: allowed.mass,
      lcgPercent,
      lcgLimitPercent: allowed.lcg,
      by,
      lightship,
    };
    const words = {
      en: `The lightship is ${tonnes(lightship.massT)} at LCG ${metres(lightship.lcgM)} and VCG ${metres(lightship.vcgM)}: ${fixed(massPercent, 2)}% from the approved mass, and ${fixed(lcgPercent, 2)}% of the length from its LCG.`,
      zh: `空船重量 ${tonnes(lightship.massT)}，重心纵向位置 ${metres(lightship.lcgM)}，重心高度 ${metres(lightship.vcgM)}；重量偏差 ${fixed(massPercent, 2)}%，纵向重心偏差为船长的 ${fixed(lcgPercent, 2)}%。`,
    };
    const verdict = (status: 'ok' | 'due' | 'breach', actions: Action[], ...more: Words[]) => ({
      actions,
      status,
      message: joined([words, ...more]),
      values,
      evidence,
    });
    const differs = massPercent > allowed.mass + 1e-9 || lcgPercent > allowed.lcg + 1e-9;
    if (differs && by !== 'inclining')
      return verdict('breach', [incline], { en: 'She must be inclined again.', zh: '须重新进行倾斜试验。' });
    if (flaws)
      return verdict('due', [repeat, amend(found.entry)], flaws, {
        en: 'Repeat the readings, or have them accepted.',
        zh: '请重新测量，或报请主管机关认可。',
      });
    if (!differs && lightship.vcgM <= 1.01 * approved.vcgM) return verdict('ok', []);
    return verdict('due', [IMPORT_BOOKLET], {
      en: 'Have the booklet amended, and record it.',
      zh: '请修订稳性手册并重新登记。',
    });
  },
});
