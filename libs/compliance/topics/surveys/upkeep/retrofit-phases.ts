import type { CarriedItem } from '#events';
import type { Day } from '../../../engine/index.js';
import { isChinaDomestic, isRoRo, type Particulars } from '../../../ship/index.js';

export interface Phase {
  readonly ships: 'passenger' | 'tanker' | 'other-cargo' | 'cargo';
  readonly fromGt: number;
  /** Ships built from this day have it from new. */
  readonly builtFrom: Day;
  /** Older ships: by the first survey on or after one day, or by another. With neither, they never need it. */
  readonly firstSurveyFrom?: Day;
  readonly by?: Day;
}

interface Retrofit {
  readonly item: CarriedItem;
  readonly citation: string;
  /** Left out, it is asked of ships under SOLAS. */
  readonly ships?: (ship: Particulars) => boolean;
  /** The first that fits the ship applies. */
  readonly phases: readonly Phase[];
  /** Where it also turns on how she is built and fitted, it is judged only once declared. */
  readonly onceDeclared?: (ship: Particulars) => boolean;
}

const everyShip = (dates: Omit<Phase, 'ships' | 'fromGt'>): Phase[] => [
  { ships: 'passenger', fromGt: 0, ...dates },
  { ships: 'cargo', fromGt: 500, ...dates },
];

export const retrofits: readonly Retrofit[] = [
  {
    item: 'bnwas',
    citation: 'SOLAS V/19.2.2.3',
    // The regulation says "after" 1 July, where that for ECDIS says "on or after".
    phases: [
      { ships: 'passenger', fromGt: 0, builtFrom: '2011-07-01', firstSurveyFrom: '2012-07-02' },
      { ships: 'cargo', fromGt: 3000, builtFrom: '2011-07-01', firstSurveyFrom: '2012-07-02' },
      { ships: 'cargo', fromGt: 500, builtFrom: '2011-07-01', firstSurveyFrom: '2013-07-02' },
      { ships: 'cargo', fromGt: 150, builtFrom: '2011-07-01', firstSurveyFrom: '2014-07-02' },
    ],
  },
  {
    item: 'ecdis',
    citation: 'SOLAS V/19.2.10',
    phases: [
      { ships: 'passenger', fromGt: 500, builtFrom: '2012-07-01', firstSurveyFrom: '2014-07-01' },
      { ships: 'tanker', fromGt: 3000, builtFrom: '2012-07-01', firstSurveyFrom: '2015-07-01' },
      { ships: 'other-cargo', fromGt: 50_000, builtFrom: '2013-07-01', firstSurveyFrom: '2016-07-01' },
      { ships: 'other-cargo', fromGt: 20_000, builtFrom: '2013-07-01', firstSurveyFrom: '2017-07-01' },
      { ships: 'other-cargo', fromGt: 10_000, builtFrom: '2013-07-01', firstSurveyFrom: '2018-07-01' },
      { ships: 'other-cargo', fromGt: 3000, builtFrom: '2014-07-01' },
    ],
  },
  {
    item: 'towing-procedure',
    citation: 'SOLAS II-1/3-4.2',
    phases: [
      { ships: 'passenger', fromGt: 0, builtFrom: '2010-01-01', by: '2010-01-01' },
      { ships: 'cargo', fromGt: 500, builtFrom: '2010-01-01', by: '2012-01-01' },
    ],
  },
  {
    item: 'towing-gear',
    citation: 'SOLAS II-1/3-4.1',
    phases: [{ ships: 'tanker', fromGt: 500, builtFrom: '1996-01-01', by: '1999-01-01' }],
    onceDeclared: ({ deadweightT = Infinity }) => deadweightT >= 20_000,
  },
  {
    item: 'co2-release-controls',
    citation: 'SOLAS II-2/10.4.1.5',
    // The first docking after 2010-01-01 was at most 36 months off, and a passenger ship's no later.
    phases: everyShip({ builtFrom: '2002-07-01', by: '2013-01-01' }),
    onceDeclared: () => true,
  },
  {
    item: 'drain-guards',
    citation: 'SOLAS II-2/20.6.1.5',
    phases: everyShip({ builtFrom: '2010-01-01', firstSurveyFrom: '2010-01-02' }),
    onceDeclared: isRoRo,
  },
  {
    item: 'drain-guards',
    citation: 'China domestic rules 2020, 9/4.3.9.5(1)',
    ships: isChinaDomestic,
    phases: [{ ships: 'passenger', fromGt: 0, builtFrom: '2011-09-01', firstSurveyFrom: '2012-03-02' }],
    onceDeclared: isRoRo,
  },
  {
    item: 'hold-level-alarm',
    citation: 'SOLAS II-1/25',
    phases: [{ ships: 'other-cargo', fromGt: 500, builtFrom: '2007-01-01', by: '2009-12-31' }],
    onceDeclared: ({ type, lengthM, keelLaidOn }) =>
      type !== 'bulk-carrier' && lengthM < (keelLaidOn < '1998-07-01' ? 100 : 80),
  },
];
