import type { Table } from './columns.js';
import type { Bonjean, SpreadMass } from '../strength/index.js';
import type { UnitTables } from './unit-wind.js';

/** What a condition is judged against, whoever works it out. */
export interface ApprovedLimits {
  readonly lbpM: number;
  readonly summerDraughtM: number;
  readonly loadLines?: readonly {
    readonly mark: LoadLineZone | SubdivisionLoadLine;
    readonly timber?: boolean;
    readonly draughtM: number;
  }[];
  readonly minimumGm?: readonly (LimitRow & { readonly gmM: number })[];
  readonly maximumKg?: readonly (LimitRow & { readonly kgM: number })[];
  readonly leastForwardDraughtM?: number;
  readonly propeller?: {
    readonly shaftHeightM: number;
    readonly diameterM: number;
    readonly xM?: number;
    readonly leastImmersionPercent?: number;
  };
}

/** A ship's approved stability information. Its tables are for sea water, and may come in any order. */
export interface Booklet extends ApprovedLimits, UnitTables {
  readonly lightship: PointMass;
  readonly bilge?: 'round' | 'sharp';
  readonly bilgeKeelAreaM2?: number;
  readonly hydrostatics: Table<HydrostaticRow>;
  readonly crossCurves: CrossCurves;
  /** With the buoyancy of timber stacked on deck. */
  readonly timberCrossCurves?: CrossCurves & { readonly stackM3?: number };
  readonly floodingAngles?: Table<AngleRow>;
  readonly deckEdgeAngles?: Table<AngleRow>;
  readonly windage?: readonly (Windage & { readonly draughtM: number })[];
  /** The tables may be used between these trims, however far those lie from their own. */
  readonly approvedTrims?: { readonly leastTrimM: number; readonly greatestTrimM: number };
  readonly tanks?: readonly BookletTank[];
  readonly holds?: readonly BookletHold[];
  readonly strength?: StrengthData;
  readonly draughtMarks?: { readonly aftMarkM: number; readonly forwardMarkM: number };
  readonly windPressurePa?: number;
  readonly crowdingMomentTm?: number;
  readonly alternativeCriteria?: 'timber-criteria' | 'container-criteria' | 'supply-vessel-criteria';
  readonly containerForm?: {
    readonly coamingHeightM: number;
    readonly coamingBreadthM: number;
    readonly coamingLengthM: number;
    readonly halfDraughtBreadthM?: number;
  };
  readonly completeSuperstructure?: boolean;
  readonly exposedDecks?: { readonly areaM2: number; readonly lcgM: number; readonly vcgM: number };
}

/** The moulded dimensions, which the booklet leaves to the ship's particulars. */
export interface MainDimensions {
  readonly lengthM: number;
  readonly breadthM: number;
  readonly depthM: number;
}

export interface PointMass {
  readonly massT: number;
  readonly lcgM: number;
  readonly tcgM: number;
  readonly vcgM: number;
}

export interface HydrostaticRow {
  readonly trimM: number;
  readonly draughtM: number;
  readonly displacementT: number;
  readonly lcbM: number;
  readonly lcfM: number;
  readonly kmtM: number;
  readonly mctTmCm: number;
  readonly vcbM?: number;
  readonly waterlineLengthM?: number;
}

export interface CrossCurves {
  readonly anglesDeg: readonly number[];
  readonly rows: Table<CrossCurveRow>;
}

export interface CrossCurveRow {
  readonly trimM: number;
  readonly displacementT: number;
  readonly knM: readonly number[];
}

export interface AngleRow {
  readonly trimM: number;
  readonly draughtM: number;
  readonly angleDeg: number;
  readonly opening?: string;
}

export interface LimitRow {
  readonly draughtM: number;
  readonly trimM?: number;
  readonly timber?: boolean;
}

/** The lateral area above the waterline, and its centre above the baseline. */
export interface Windage {
  readonly areaM2: number;
  readonly centreM: number;
}

export type TankContents =
  'liquid-cargo' | 'ballast-water' | 'fuel-oil' | 'diesel-oil' | 'lube-oil' | 'fresh-water' | 'other-liquid';

/** Where something begins and ends along the ship. */
export interface Extent {
  readonly fromM?: number;
  readonly toM?: number;
}

export interface BookletTank extends Extent {
  readonly tank: string;
  readonly contents?: TankContents;
  readonly densityTM3?: number;
  readonly rows: readonly TankRow[];
  /** It counts its greatest free surface whenever it holds anything. */
  readonly alwaysSlack?: boolean;
  /** Volume times the shift of its centre along the heeled waterline. */
  readonly shiftMoments?: {
    readonly anglesDeg: readonly number[];
    readonly rows: readonly { readonly volumeM3: number; readonly momentsM4: readonly number[] }[];
  };
  readonly trimmedRows?: readonly (Pick<TankRow, 'volumeM3' | 'soundingM' | 'ullageM'> & {
    readonly trimM: number;
  })[];
}

export interface BookletHold extends Extent {
  readonly hold: string;
  readonly rows: readonly (Omit<PointMass, 'massT'> & {
    readonly volumeM3: number;
    readonly grainMomentM4?: number;
  })[];
}

/** The permissible still-water loads at a section, as magnitudes. */
export interface StrengthLimits {
  readonly xM: number;
  readonly seaShearKn?: number;
  readonly seaHoggingKnM?: number;
  readonly seaSaggingKnM?: number;
  readonly harbourShearKn?: number;
  readonly harbourHoggingKnM?: number;
  readonly harbourSaggingKnM?: number;
}

export interface StrengthData {
  readonly bonjean?: Bonjean;
  readonly lightshipDistribution: readonly SpreadMass[];
  readonly limits: readonly StrengthLimits[];
}

export interface TankRow {
  readonly volumeM3: number;
  readonly lcgM: number;
  readonly tcgM: number;
  readonly vcgM: number;
  readonly inertiaM4: number;
  readonly soundingM?: number;
  readonly ullageM?: number;
}

export type LoadLineZone = 'tropical' | 'summer' | 'winter' | 'winter-north-atlantic';
export type SubdivisionLoadLine = 'P1' | 'P2' | 'P3';
