import { type Afloat, withKg } from '../afloat.js';
import type { Indicative, WorkedLoading } from '../condition.js';
import { carriesDeckTimber } from '../loading.js';
import {
  atLeast,
  type Criterion,
  type CriterionId,
  type IntactCase,
  type IntactShip,
  judged,
  type Measure,
  withoutLimit,
} from './criterion.js';
import { limitCurvesFor, limitGm } from './limit-curves.js';
import { multihullArea, multihullResidualArea, multihullWindHeel } from './multihull.js';
import { angleOfGreatestLever, areaUnder, beforeFlooding, greatestLever } from './righting-levers.js';
import * as types from './ship-types.js';
import { unitRange, unitWind } from './units.js';
import { dipDeg, heelInWind, steadyHeel, windAndRolling, windLeverM } from './weather.js';

type Test = (afloat: Afloat, given: IntactCase) => Measure;

/** The criteria that apply, each still to be put to a condition. */
export type CriteriaSet = { readonly [Id in CriterionId]?: Test };

const gm =
  (citation: string, limitM: number): Test =>
  ({ figures }) =>
    atLeast(citation, figures.gmM, limitM);

const general = {
  gm: gm('IS Code A/2.2.4', 0.15),
  'area-30': (afloat) => areaUnder(afloat, 0, 30, 'IS Code A/2.2.1', 0.055),
  'area-40': (afloat) => areaUnder(afloat, 0, beforeFlooding(afloat, 40), 'IS Code A/2.2.1', 0.09),
  'area-30-40': (afloat) => areaUnder(afloat, 30, beforeFlooding(afloat, 40), 'IS Code A/2.2.1', 0.03),
  'gz-30': (afloat) => greatestLever(afloat, 30, 'IS Code A/2.2.2', 0.2),
  'max-gz-angle': (afloat) => angleOfGreatestLever(afloat, 'IS Code A/2.2.3', 25),
  'wind-heel': (afloat, given) => steadyHeel(given, afloat),
  weather: (afloat, given) => windAndRolling(given, afloat),
} satisfies CriteriaSet;

const timber: CriteriaSet = {
  gm: gm('IS Code A/3.3.2.3', 0.1),
  'area-40': (afloat) => areaUnder(afloat, 0, beforeFlooding(afloat, 40), 'IS Code A/3.3.2.1', 0.08),
  'max-gz': (afloat) => greatestLever(afloat, 0, 'IS Code A/3.3.2.2', 0.25),
  'wind-heel': (afloat, given) => steadyHeel(given, afloat, true),
  weather: general.weather,
};

/** A limit of `figure` over the form factor. */
const overC =
  (
    paragraph: string,
    figure: number,
    test: (afloat: Afloat, citation: string, limit: number) => Measure,
  ): Test =>
  (afloat, given) => {
    const citation = `IS Code B/${paragraph}`;
    const formFactor = types.formFactor(given, afloat);
    if (formFactor === undefined || !(formFactor > 0)) return withoutLimit(citation, 'container-form');
    const measure = test(afloat, citation, figure / formFactor);
    return { ...measure, details: { ...measure.details, formFactor } };
  };

const container: CriteriaSet = {
  gm: general.gm,
  'area-30': overC('2.3.2.1', 0.009, (afloat, ...rest) => areaUnder(afloat, 0, 30, ...rest)),
  'area-40': overC('2.3.2.1', 0.016, (afloat, ...rest) =>
    areaUnder(afloat, 0, beforeFlooding(afloat, 40), ...rest),
  ),
  'area-30-40': overC('2.3.2.2', 0.006, (afloat, ...rest) =>
    areaUnder(afloat, 30, beforeFlooding(afloat, 40), ...rest),
  ),
  'gz-30': overC('2.3.2.3', 0.033, (afloat, ...rest) => greatestLever(afloat, 30, ...rest)),
  'max-gz': overC('2.3.2.4', 0.042, (afloat, ...rest) => greatestLever(afloat, 0, ...rest)),
  'area-to-flooding': overC('2.3.2.5', 0.029, types.areaToFlooding),
  'wind-heel': general['wind-heel'],
  weather: general.weather,
};

const supplyVessel: CriteriaSet = {
  gm: gm('IS Code B/2.4.5.2.5', 0.15),
  'area-to-max-gz': types.supplyVesselArea,
  'area-30-40': (afloat) => areaUnder(afloat, 30, beforeFlooding(afloat, 40), 'IS Code B/2.4.5.2.2', 0.03),
  'gz-30': (afloat) => greatestLever(afloat, 30, 'IS Code B/2.4.5.2.3', 0.2),
  'max-gz-angle': (afloat) => angleOfGreatestLever(afloat, 'IS Code B/2.4.5.2.4', 15),
  'wind-heel': general['wind-heel'],
  weather: general.weather,
};

const pontoon: CriteriaSet = {
  gm: general.gm,
  'area-to-max-gz': types.pontoonArea,
  'wind-heel': (afloat, { ship }) =>
    heelInWind(
      afloat,
      windLeverM(afloat.figures, 540),
      'IS Code B/2.2.4.2',
      dipDeg(ship, afloat.figures, 0.5),
    ),
  range: (afloat, given) => types.pontoonRange(given, afloat),
};

const unit: CriteriaSet = { 'unit-wind': unitWind, range: unitRange };

/** The same tests, each with something added to its result. */
const marked = (set: CriteriaSet, mark: Partial<Measure>): CriteriaSet =>
  Object.fromEntries(
    Object.entries(set).map(([id, test]): [string, Test] => [
      id,
      (...args) => ({ ...test(...args), ...mark }),
    ]),
  );

/** Annex 8 has the figures of the supply vessels' criteria. */
const fastMonohull = marked(supplyVessel, { citation: 'HSC Code annex 8, 1' });

const fastMultihull: CriteriaSet = {
  'area-to-max-gz': multihullArea,
  'max-gz-angle': (afloat) => angleOfGreatestLever(afloat, 'HSC Code annex 7, 1.2', 10),
  'wind-heel': multihullWindHeel,
  'residual-area': multihullResidualArea,
};

const weatherAsAdvice = marked(
  { 'wind-heel': general['wind-heel'], weather: general.weather },
  { advisory: true },
);

const passenger: CriteriaSet = {
  'crowding-heel': (afloat, given) => types.crowdingHeel(given, afloat),
  'turning-heel': (afloat, given) => types.turningHeel(given, afloat),
};

const grain: CriteriaSet = {
  'grain-heel': (afloat, given) => types.grainHeel(given, afloat),
  'grain-area': (afloat, given) => types.grainArea(given, afloat),
  'grain-gm': gm('Grain Code A 7.1.3', 0.3),
};

/** An alternative needs the Administration's consent, which the booklet shows, and has limits of size. */
function basicCriteria(ship: IntactShip, given?: IntactCase): CriteriaSet {
  if (ship.kind === 'unit') return unit;
  if (ship.highSpeedForm) return ship.highSpeedForm === 'catamaran' ? fastMultihull : fastMonohull;
  const approved = ship.kind === 'other' ? given?.booklet.alternativeCriteria : undefined;
  if (approved === 'timber-criteria' && carriesDeckTimber(given!.loading)) return timber;
  if (approved === 'container-criteria' && ship.lengthM > 100) return container;
  if (approved === 'supply-vessel-criteria' && ship.lengthM <= 100) return supplyVessel;
  return ship.kind === 'pontoon' ? pontoon : general;
}

/** With no booklet, those that her type alone calls for. */
export function criteriaFor(ship: IntactShip, given?: IntactCase): CriteriaSet {
  const isSingleDeck = ship.lengthM < 70 && !given?.booklet.completeSuperstructure;
  const hasLimitCurve = ship.needsLimitCurve || (given && limitCurvesFor(given).length > 0);
  return {
    ...basicCriteria(ship, given),
    ...(ship.weatherIsAdvice && !ship.highSpeedForm && weatherAsAdvice),
    ...(ship.leastGm && { gm: gm(ship.leastGm.citation, ship.leastGm.gmM) }),
    ...(hasLimitCurve && { 'damage-gm': ({ figures }, all) => limitGm(all, figures) }),
    ...(ship.kind === 'passenger' && passenger),
    ...(ship.kind === 'fishing' && isSingleDeck && { 'fishing-gm': gm('IS Code B/2.1.3.1', 0.35) }),
    ...(given && types.grainOf(given).length > 0 && grain),
  };
}

export const testsOf = (given: IntactCase) =>
  Object.entries(criteriaFor(given.ship, given)) as [CriterionId, Test][];

export const judgeCriteria = (given: IntactCase, afloat: Afloat): Criterion[] =>
  testsOf(given).map(([id, test]) => judged(id, test(afloat, given)));

/** Beyond the tables nothing is met, and a criterion fails only if it would with her GM better by all the doubt. */
function judgeIndicative(given: IntactCase, indicative: Indicative): Criterion[] {
  const atBest = judgeCriteria(given, withKg(indicative, indicative.figures.kgFluidM - indicative.gmDoubtM));
  return judgeCriteria(given, indicative).map((criterion, index) =>
    criterion.met === false && atBest[index]!.met === false
      ? criterion
      : { ...criterion, met: null, lacks: criterion.lacks ?? 'tables' },
  );
}

export const judgeWorked = (
  given: IntactCase,
  { afloat, indicative }: WorkedLoading,
): Criterion[] | undefined =>
  afloat ? judgeCriteria(given, afloat) : indicative && judgeIndicative(given, indicative);
