import { RADIANS } from '../../hull/immersion.js';
import type { Afloat } from '../afloat.js';
import { stowed } from '../holds.js';
import { sumOf, tabulated } from '../interpolation.js';
import {
  atLeast,
  atMost,
  blockCoefficient,
  type IntactCase,
  lacking,
  type Measure,
  soFar,
} from './criterion.js';
import { areaUnder, beforeFlooding, peakBeforeFlooding } from './righting-levers.js';
import { deckEdgeDeg, GRAVITY_M_S2 } from './weather.js';

const PASSENGER_T = 0.075;
const KNOT_M_S = 1852 / 3600;

/** IS Code A/3.1.1. With no approved moment, every passenger at the ship's side can prove a pass, but not a failure. */
export function crowdingHeel({ ship, booklet, loading }: IntactCase, { curve, figures }: Afloat): Measure {
  const unknown = lacking(atMost('IS Code A/3.1.1', null, 10), 'crowding-moment');
  const approvedTm = loading.crowdingMomentTm ?? booklet.crowdingMomentTm;
  if (approvedTm === undefined && ship.passengers === undefined) return unknown;
  const momentTm = approvedTm ?? (ship.passengers! * PASSENGER_T * ship.breadthM) / 2;
  const heelDeg = curve.heelUnder((deg) => (momentTm / figures.displacementT) * Math.cos(deg * RADIANS));
  if (approvedTm === undefined && !(heelDeg! <= 10)) return unknown;
  return { ...atMost(unknown.citation, heelDeg, 10), details: { momentTm } };
}

/** IS Code A/3.1.2. */
export function turningHeel({ ship }: IntactCase, { curve, figures }: Afloat): Measure {
  const citation = 'IS Code A/3.1.2';
  if (ship.serviceSpeedKn === undefined) return lacking(atMost(citation, null, 10), 'service-speed');
  const { waterlineLengthM, displacementT, kgFluidM, draughtM } = figures;
  const speedMS = ship.serviceSpeedKn * KNOT_M_S;
  const momentKnM =
    ((0.2 * speedMS ** 2) / waterlineLengthM) * displacementT * Math.abs(kgFluidM - draughtM / 2);
  const heelDeg = curve.heelUnder(() => momentKnM / (GRAVITY_M_S2 * displacementT));
  return { ...atMost(citation, heelDeg, 10), details: { momentKnM } };
}

/** The form factor C of IS Code B/2.3.2.6. */
export function formFactor({ ship, booklet }: IntactCase, { figures }: Afloat): number | undefined {
  if (!booklet.containerForm) return undefined;
  const { lengthM, breadthM, depthM } = ship;
  const {
    coamingHeightM,
    coamingBreadthM,
    coamingLengthM,
    halfDraughtBreadthM = breadthM,
  } = booklet.containerForm;
  const { draughtM, kgFluidM, tpcTCm, waterDensityTM3, waterlineLengthM } = figures;
  const coamingsM =
    coamingHeightM * ((2 * coamingBreadthM - breadthM) / breadthM) * ((2 * coamingLengthM) / lengthM);
  const waterplane = (100 * tpcTCm) / (waterDensityTM3 * waterlineLengthM * breadthM);
  return (
    ((draughtM * (depthM + coamingsM)) / halfDraughtBreadthM ** 2) *
    Math.sqrt(draughtM / Math.max(kgFluidM, draughtM)) *
    (blockCoefficient(figures, breadthM) / waterplane) ** 2 *
    Math.sqrt(100 / lengthM)
  );
}

/** IS Code B/2.3.2.5: to the flooding angle, or to where the curve ends first. */
export function areaToFlooding(afloat: Afloat, citation: string, limit: number): Measure {
  const { curve } = afloat;
  const endDeg = beforeFlooding(afloat, curve.vanishesUnder(curve.peak().angleDeg) ?? Infinity);
  return soFar(
    areaUnder(afloat, 0, Math.min(endDeg, curve.lastDeg), citation, limit),
    endDeg > curve.lastDeg,
  );
}

/** IS Code B/2.4.5.2.1. */
export function supplyVesselArea(afloat: Afloat): Measure {
  const toDeg = Math.min(Math.max(peakBeforeFlooding(afloat).angleDeg, 15), 30);
  return areaUnder(afloat, 0, toDeg, 'IS Code B/2.4.5.2.1', 0.055 + 0.001 * (30 - toDeg));
}

/** IS Code B/2.2.4.1. */
export function pontoonArea(afloat: Afloat): Measure {
  const toDeg = beforeFlooding(afloat, afloat.curve.peak().angleDeg);
  return soFar(areaUnder(afloat, 0, toDeg, 'IS Code B/2.2.4.1', 0.08), toDeg === afloat.curve.lastDeg);
}

/** IS Code B/2.2.4.3. */
export function pontoonRange({ ship }: IntactCase, afloat: Afloat): Measure {
  const { curve } = afloat;
  // prettier-ignore
  const limitDeg = tabulated([[100, 20], [150, 15]], ship.lengthM);
  const restDeg = curve.heelUnder();
  if (restDeg === undefined) return atLeast('IS Code B/2.2.4.3', 0, limitDeg);
  const endDeg = beforeFlooding(afloat, curve.vanishesUnder(restDeg) ?? Infinity);
  const rangeDeg = Math.max(0, Math.min(endDeg, curve.lastDeg) - restDeg);
  return soFar(atLeast('IS Code B/2.2.4.3', rangeDeg, limitDeg), endDeg > curve.lastDeg);
}

export const grainOf = ({ booklet, loading }: IntactCase) =>
  stowed(booklet, loading).weights.filter((item) => item.cargoKind === 'bulk-grain' && item.massT > 0);

/** The lever of shifted grain: a straight line, down to 80% at 40° (Grain Code A 7.1). */
function grainHeeling(given: IntactCase, { figures }: Afloat) {
  const momentTm = sumOf(
    grainOf(given),
    (item) => (item.grainMomentM4 ?? NaN) / (item.stowageFactorM3T ?? NaN),
  );
  if (Number.isNaN(momentTm)) return undefined;
  return (angleDeg: number) => (momentTm / figures.displacementT) * (1 - (0.2 * angleDeg) / 40);
}

export function grainHeel(given: IntactCase, afloat: Afloat): Measure {
  const { ship } = given;
  const isOld = ship.keelLaidOn !== undefined && ship.keelLaidOn < '1994-01-01';
  const limitDeg = isOld ? 12 : Math.min(12, deckEdgeDeg(ship, afloat.figures));
  const heeling = grainHeeling(given, afloat);
  const measure = atMost('Grain Code A 7.1.1', heeling && afloat.curve.heelUnder(heeling), limitDeg);
  return heeling ? { ...measure, details: { grainLeverM: heeling(0) } } : lacking(measure, 'grain-moments');
}

export function grainArea(given: IntactCase, afloat: Afloat): Measure {
  const { curve } = afloat;
  const none = atLeast('Grain Code A 7.1.2', 0, 0.075);
  const heeling = grainHeeling(given, afloat);
  if (!heeling) return lacking(none, 'grain-moments');
  const fromDeg = curve.heelUnder(heeling);
  if (fromDeg === undefined) return none;
  const lastDeg = beforeFlooding(afloat, 40);
  const toDeg = Math.max(fromDeg, Math.min(lastDeg, curve.peak(fromDeg, heeling).angleDeg));
  const actual = curve.area(fromDeg, toDeg) - heeling((fromDeg + toDeg) / 2) * (toDeg - fromDeg) * RADIANS;
  return soFar({ ...none, actual, details: { fromDeg, toDeg } }, toDeg === curve.lastDeg && toDeg < lastDeg);
}
