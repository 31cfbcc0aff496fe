import { RADIANS } from '../../hull/immersion.js';
import type { Afloat } from '../afloat.js';
import { atLeast, type IntactCase, lacking, type Measure, soFar } from './criterion.js';
import { areaUnder, beforeFlooding, peakBeforeFlooding } from './righting-levers.js';
import { crowdingHeel, turningHeel } from './ship-types.js';
import { GRAVITY_M_S2, heelInWind, windLeverM } from './weather.js';

/** The rolling that annex 7 assumes where no model test gives it. */
const ROLL_DEG = 15;

function gustLeverM({ figures }: Afloat, { booklet }: IntactCase) {
  return windLeverM(figures, 1.5 * (booklet.windPressurePa ?? 500));
}

export function multihullArea(afloat: Afloat): Measure {
  const toDeg = Math.min(peakBeforeFlooding(afloat).angleDeg, 30);
  return areaUnder(afloat, 0, toDeg, 'HSC Code annex 7, 1.1', (0.055 * 30) / Math.max(toDeg, 1));
}

export const multihullWindHeel = (afloat: Afloat, given: IntactCase): Measure =>
  heelInWind(afloat, gustLeverM(afloat, given), 'HSC Code annex 7, 3.2.1', 10);

/** What is left over the gust together with the greater of crowding and turning, as far as she rolls. */
export function multihullResidualArea(afloat: Afloat, given: IntactCase): Measure {
  const { curve, figures } = afloat;
  const none = atLeast('HSC Code annex 7, 1.5', 0, 0.028);
  const gustM = gustLeverM(afloat, given);
  if (gustM === undefined) return lacking(none, 'windage');
  const turningKnM = turningHeel(given, afloat).details?.momentKnM;
  if (turningKnM === undefined) return lacking(none, 'service-speed');
  const crowdingTm = given.ship.kind === 'passenger' ? crowdingHeel(given, afloat).details?.momentTm : 0;
  if (crowdingTm === undefined) return lacking(none, 'crowding-moment');

  const leverM = gustM + Math.max(crowdingTm!, turningKnM! / GRAVITY_M_S2) / figures.displacementT;
  const fromDeg = curve.heelUnder(() => leverM);
  if (fromDeg === undefined) return none;
  const endDeg = Math.max(fromDeg, beforeFlooding(afloat, fromDeg + ROLL_DEG));
  const toDeg = Math.min(endDeg, curve.lastDeg);
  const actual = curve.area(fromDeg, toDeg) - leverM * (toDeg - fromDeg) * RADIANS;
  return soFar({ ...none, actual, details: { fromDeg, toDeg } }, endDeg > toDeg);
}
