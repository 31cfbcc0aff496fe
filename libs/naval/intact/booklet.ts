/** A ship's approved stability information. Its tables are for sea water, and may come in any order. */
export interface Booklet {
  readonly lbpM: number;
  readonly summerDraughtM: number;
  readonly lightship: PointMass;
  readonly bilge?: 'round' | 'sharp';
  readonly bilgeKeelAreaM2?: number;
  readonly hydrostatics: readonly HydrostaticRow[];
  readonly crossCurves: { readonly anglesDeg: readonly number[]; readonly rows: readonly CrossCurveRow[] };
  readonly floodingAngles?: readonly AngleRow[];
  readonly deckEdgeAngles?: readonly AngleRow[];
  readonly windage?: readonly (Windage & { readonly draughtM: number })[];
  readonly minimumGm?: readonly (LimitRow & { readonly gmM: number })[];
  readonly maximumKg?: readonly (LimitRow & { readonly kgM: number })[];
  readonly tanks?: readonly BookletTank[];
  readonly draughtMarks?: { readonly aftMarkM: number; readonly forwardMarkM: number };
  readonly loadLines?: readonly {
    readonly mark: LoadLineZone | SubdivisionLoadLine;
    readonly timber?: boolean;
    readonly draughtM: number;
  }[];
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

export interface BookletTank {
  readonly tank: string;
  readonly contents?: TankContents;
  readonly densityTM3?: number;
  readonly rows: readonly TankRow[];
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
