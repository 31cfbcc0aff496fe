import { RADIANS } from '../../hull/immersion.js';
import { stepsBetween } from '../../hull/outline.js';
import type { Afloat } from '../afloat.js';
import type { Heeling } from '../gz-curve.js';
import { sumOf } from '../interpolation.js';
import { type TwinPontoons, UNIT_WIND_M_S, unitWindageAt } from '../unit-wind.js';
import { atLeast, type IntactCase, lacking, type Measure, soFar, withoutLimit } from './criterion.js';
import { beforeFlooding } from './righting-levers.js';
import { GRAVITY_M_S2 } from './weather.js';

/** The 75 knots of B/2.6.4.2.2. */
const DOWNFLOODING_WIND_M_S = 38.6;
/** She counts as at her survival draught this near it. */
const AT_SURVIVAL_DRAUGHT_M = 0.1;

/** The wind's lever and where it cuts the GZ curve. Elements listed only upright are taken to fall with cos φ. */
function inWind({ ship, booklet, loading }: IntactCase, { curve, figures }: Afloat, windMS?: number) {
  const windage = unitWindageAt(booklet, figures.draughtM);
  if (!windage) return undefined;
  windMS ??= UNIT_WIND_M_S[loading.unitMode ?? 'operating'];
  const listed = windage.momentKnM(windMS);
  const isByHeel = windage.lastDeg > 0;
  const heeling: Heeling = (deg) =>
    (isByHeel ? listed(deg) : listed(0) * Math.cos(deg * RADIANS)) / (GRAVITY_M_S2 * figures.displacementT);
  const firstDeg = curve.heelUnder(heeling);
  return {
    windMS,
    heeling,
    momentKnM: listed(0),
    areaMomentM3: windage.areaMomentM3,
    /** Only a ship-shaped hull may take the cosine (B/2.6.2.7). */
    knownToDeg: isByHeel || ship.unitKind !== 'surface' ? windage.lastDeg : Infinity,
    firstDeg,
    secondDeg: firstDeg === undefined ? undefined : curve.vanishesUnder(firstDeg, heeling),
  };
}

/** The wind's lever on a unit in her present mode, for drawing. */
export const unitWindLever = (given: IntactCase, afloat: Afloat): Heeling | undefined =>
  given.ship.kind === 'unit' ? inWind(given, afloat)?.heeling : undefined;

function areaUnderHeeling(heeling: Heeling, toDeg: number): number {
  const levers = stepsBetween(0, toDeg, 60).map(heeling);
  return ((sumOf(levers, (leverM) => leverM) - (levers[0]! + levers.at(-1)!) / 2) * toDeg * RADIANS) / 60;
}

/** IS Code B/2.6.3.1: the area under the righting moment over that under the wind's. */
export function unitWind(afloat: Afloat, given: IntactCase): Measure {
  const { curve, figures } = afloat;
  const { unitKind } = given.ship;
  const isOnColumns = unitKind === 'column-stabilised';
  const failed = isOnColumns
    ? atLeast('IS Code B/2.6.3.1.2', 0, 1.3)
    : atLeast('IS Code B/2.6.3.1.1', 0, 1.4);
  if (!unitKind) return lacking(failed, 'unit-kind');
  const wind = inWind(given, afloat);
  if (!wind) return lacking(failed, 'wind-elements');
  if (isOnColumns && figures.floodingDeg === undefined) return lacking(failed, 'flooding-angle');

  const endDeg = beforeFlooding(afloat, (isOnColumns ? undefined : wind.secondDeg) ?? Infinity);
  const toDeg = Math.min(endDeg, curve.lastDeg);
  const actual = toDeg > 0 ? curve.area(0, toDeg) / areaUnderHeeling(wind.heeling, toDeg) : 0;
  const { windMS, momentKnM, firstDeg = null } = wind;
  const measure = { ...failed, actual, details: { windMS, momentKnM, toDeg, windHeelDeg: firstDeg } };
  const judged = actual >= failed.limit! ? measure : (twinPontoonCriteria(afloat, given) ?? measure);
  if (judged.actual! >= judged.limit! && wind.knownToDeg < toDeg) return lacking(judged, 'wind-by-heel');
  return soFar(judged, endDeg > curve.lastDeg && wind.firstDeg !== undefined);
}

/** B/2.6.3.1.3: GZ is positive from upright to the second intercept. */
export function unitRange(afloat: Afloat, given: IntactCase): Measure {
  const citation = 'IS Code B/2.6.3.1.3';
  const wind = inWind(given, afloat);
  if (!wind) return withoutLimit(citation, 'wind-elements');
  const curve = afloat.curve.centred();
  const rangeDeg = afloat.figures.gmM > 0 ? (curve.vanishesUnder(0) ?? curve.lastDeg) : 0;
  return atLeast(citation, rangeDeg, wind.secondDeg ?? curve.lastDeg);
}

/** B/2.6.4.1. */
function isTypical(form: TwinPontoons): boolean {
  const within = (ratio: number, least: number, most: number) => ratio >= least && ratio <= most;
  return (
    within(form.pontoonsM3 / form.buoyantM3, 0.48, 0.58) &&
    within(form.waterplaneM2 / form.columnsM3 ** (2 / 3), 0.72, 1) &&
    within(form.waterplaneInertiaM4 / ((form.columnsM3 * form.pontoonLengthM) / 2), 0.4, 0.7)
  );
}

/** B/2.6.4.2.1: how far waves and gusts heel her beyond the steady wind. */
export function dynamicHeelDeg(form: TwinPontoons, gmM: number, areaMomentM3: number): number {
  const c =
    ((form.pontoonLengthM / form.waterplaneInertiaM4) ** (5 / 3) *
      areaMomentM3 *
      form.pontoonsM3 *
      Math.cbrt(form.columnsM3)) /
    form.buoyantM3;
  return (10.3 + 17.8 * c) / (1 + gmM / (1.46 + 0.28 * form.bmM));
}

/** B/2.6.4.2.2: what is left of the downflooding distance at this steady heel. */
export function downfloodingMarginM(form: TwinPontoons, gmM: number, heelDeg: number): number {
  const { survivalDraughtM, waterplaneM2, columnSpacingM, downfloodingHeightM: heightM } = form;
  const heeledM =
    heightM * Math.cos(heelDeg * RADIANS) - form.downfloodingOffsetM * Math.sin(heelDeg * RADIANS);
  const a = ((form.freeboardM / survivalDraughtM) * form.pontoonSpacingM * columnSpacingM) / waterplaneM2;
  const k = 0.55 + 0.08 * (Math.max(a, 4) - 4) + 0.056 * (1.52 - Math.min(gmM, 2.44));
  const x =
    survivalDraughtM *
    (form.buoyantM3 / form.pontoonsM3) *
    (waterplaneM2 ** 2 / form.waterplaneInertiaM4) *
    (columnSpacingM / form.pontoonLengthM);
  const wavesM = 9.3 + 0.11 * (Math.max(x, 12.19) - 12.19);
  return heightM - 1.1 * (k * Math.max(heightM - heeledM, 3) + wavesM);
}

/** The alternative for a semi-submersible in a storm, where it applies and she meets both its criteria. */
function twinPontoonCriteria(afloat: Afloat, given: IntactCase): Measure | undefined {
  const { curve, figures } = afloat;
  const form = given.booklet.twinPontoons;
  if (!form || given.ship.unitKind !== 'column-stabilised' || given.loading.unitMode !== 'storm')
    return undefined;
  if (!isTypical(form) || Math.abs(figures.draughtM - form.survivalDraughtM) > AT_SURVIVAL_DRAUGHT_M)
    return undefined;
  const {
    firstDeg,
    secondDeg: toDeg = curve.lastDeg,
    windMS,
    momentKnM,
    areaMomentM3,
  } = inWind(given, afloat)!;
  if (firstDeg === undefined) return undefined;
  const swungDeg = firstDeg + 1.15 * dynamicHeelDeg(form, figures.gmM, areaMomentM3);
  const steadyDeg = inWind(given, afloat, DOWNFLOODING_WIND_M_S)!.firstDeg!;
  const marginM = downfloodingMarginM(form, figures.gmM, steadyDeg);
  const actual = swungDeg < toDeg ? curve.area(swungDeg, toDeg) / curve.area(firstDeg, swungDeg) : 0;
  if (actual < 0.1 || marginM <= 0) return undefined;
  const details = { windMS, momentKnM, toDeg, windHeelDeg: firstDeg, downfloodingMarginM: marginM };
  return { ...atLeast('IS Code B/2.6.4.2', actual, 0.1), details };
}
