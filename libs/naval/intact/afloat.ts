import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { Booklet, Windage } from './booklet.js';
import { draughtAt, inSeaWater, type Upright } from './floating.js';
import { GzCurve, ResiduaryLever } from './gz-curve.js';
import type { MassTotal, ShipLoading } from './loading.js';
import { angleAt, floodingAt, tablesOf, windageAt } from './tables.js';
import { shiftReliefTm, type TankLoad } from './tanks.js';

/** How she floats (IS Code B/4.1.4.1). A figure is left out where the booklet cannot give it. */
export interface ConditionFigures {
  readonly displacementT: number;
  readonly deadweightT: number;
  readonly waterDensityTM3: number;
  readonly lcgM: number;
  readonly tcgM: number;
  readonly kgM: number;
  readonly freeSurfaceTm: number;
  readonly kgFluidM: number;
  readonly kmtM: number;
  readonly gmM: number;
  readonly gmlM: number;
  readonly draughtM: number;
  readonly draughtAftM: number;
  readonly draughtForwardM: number;
  readonly draughtAtAftMarksM?: number;
  readonly draughtAtForwardMarksM?: number;
  readonly trimM: number;
  /** Null where she comes to rest at no angle in the tables. A loll with no list to decide it is given to starboard. */
  readonly listDeg: number | null;
  /** Where GM is negative: the angle to which she would loll with her weight on the centreline. */
  readonly lollDeg?: number;
  readonly lcbM: number;
  readonly vcbM?: number;
  readonly lcfM: number;
  readonly tpcTCm: number;
  readonly mctTmCm: number;
  readonly waterlineLengthM: number;
  readonly floodingDeg?: number;
  readonly floodingOpening?: string;
  readonly deckEdgeDeg?: number;
  readonly windage?: Windage;
}

export interface Afloat {
  readonly figures: ConditionFigures;
  readonly curve: GzCurve;
}

export function afloatOn(
  booklet: Booklet,
  loading: ShipLoading,
  { total, tanks }: { total: MassTotal; tanks: readonly TankLoad[] },
  { upright, knM, leversKmM }: { upright: Upright; knM: readonly number[]; leversKmM: number },
): Afloat {
  const { massT: displacementT, lcgM, tcgM, vcgM: kgM, freeSurfaceTm } = total;
  const { waterDensityTM3 = SEA_WATER_T_M3 } = loading;
  const seaDisplacementT = inSeaWater(displacementT, waterDensityTM3);
  const { draughtM, trimM, kmtM } = upright;
  const kgFluidM = kgM + freeSurfaceTm / displacementT;
  const gmM = kmtM - kgFluidM;
  const leversM = shiftReliefTm(booklet, tanks).map(
    (reliefTm, index) => knM[index]! + reliefTm / displacementT,
  );
  const curve = new GzCurve(
    new ResiduaryLever(booklet.crossCurves.anglesDeg, leversM, leversKmM),
    gmM,
    Math.abs(tcgM),
  );
  const heelDeg = curve.heelUnder();
  const flooding = floodingAt(booklet, draughtM, trimM);
  const marks = booklet.draughtMarks;
  const densityRatio = waterDensityTM3 / SEA_WATER_T_M3;
  const figures: ConditionFigures = {
    displacementT,
    deadweightT: displacementT - booklet.lightship.massT,
    waterDensityTM3,
    lcgM,
    tcgM,
    kgM,
    freeSurfaceTm,
    kgFluidM,
    kmtM,
    gmM,
    gmlM: (100 * upright.mctTmCm * booklet.lbpM) / seaDisplacementT,
    draughtM,
    draughtAftM: draughtM - trimM / 2,
    draughtForwardM: draughtM + trimM / 2,
    draughtAtAftMarksM: marks && draughtAt(booklet, upright, marks.aftMarkM),
    draughtAtForwardMarksM: marks && draughtAt(booklet, upright, marks.forwardMarkM),
    trimM,
    listDeg: heelDeg === undefined ? null : tcgM < 0 && heelDeg > 0 ? -heelDeg : heelDeg,
    lollDeg: gmM < 0 ? curve.centred().heelUnder() : undefined,
    lcbM: upright.lcbM,
    vcbM: upright.vcbM,
    lcfM: upright.lcfM,
    tpcTCm: upright.tpcTCm * densityRatio,
    mctTmCm: upright.mctTmCm * densityRatio,
    waterlineLengthM: upright.waterlineLengthM ?? booklet.lbpM,
    floodingDeg: flooding?.angleDeg,
    floodingOpening: flooding?.opening,
    deckEdgeDeg: angleAt(tablesOf(booklet).deckEdge, draughtM, trimM),
    windage: loading.windage ?? windageAt(booklet, draughtM),
  };
  return { figures, curve };
}

/** The same ship with her centre of gravity at another height. Only the curve, KG and GM follow it. */
export function withKg({ figures, curve }: Afloat, kgFluidM: number): Afloat {
  const gmM = figures.kmtM - kgFluidM;
  return { figures: { ...figures, kgFluidM, gmM }, curve: curve.withGm(gmM) };
}
