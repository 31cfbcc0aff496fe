import type { Extent, LoadLineZone, PointMass, SubdivisionLoadLine, Windage } from './booklet.js';
import { sumOf } from './interpolation.js';
import type { TankFilling } from './tank-tables.js';
import type { UnitMode } from './unit-wind.js';

export interface WeightItem extends PointMass, Extent {
  readonly name: string;
  readonly freeSurfaceTm?: number;
  readonly cargoKind?: 'vehicles' | 'timber-on-deck' | 'bulk-grain' | 'other-weight';
  readonly grainMomentM4?: number;
  readonly stowageFactorM3T?: number;
  /** Of pipes on deck: the room inside and between them. */
  readonly pipeVoidM3?: number;
}

/** The whole deadweight, and the waters that she is in. */
export interface ShipLoading {
  readonly weights: readonly WeightItem[];
  readonly holds?: readonly {
    readonly hold: string;
    readonly massT: number;
    readonly stowageFactorM3T: number;
    readonly cargoKind?: 'bulk-grain' | 'other-weight';
  }[];
  readonly tanks?: readonly TankFilling[];
  readonly waterDensityTM3?: number;
  readonly windage?: Windage;
  readonly loadLineZone?: LoadLineZone;
  readonly subdivisionLoadLine?: SubdivisionLoadLine;
  /** For a condition that has no list of weights. */
  readonly timberOnDeck?: boolean;
  readonly icingFactor?: number;
  readonly crowdingMomentTm?: number;
  readonly unitMode?: UnitMode;
}

export type MassTotal = PointMass & { readonly freeSurfaceTm: number };

/** Negative masses take weight away. */
export function totalMass(masses: readonly (PointMass & { freeSurfaceTm?: number })[]): MassTotal {
  const massT = sumOf(masses, (item) => item.massT);
  const centre = (arm: (item: PointMass) => number) =>
    massT === 0 ? 0 : sumOf(masses, (item) => item.massT * arm(item)) / massT;
  return {
    massT,
    lcgM: centre((item) => item.lcgM),
    tcgM: centre((item) => item.tcgM),
    vcgM: centre((item) => item.vcgM),
    freeSurfaceTm: sumOf(masses, (item) => item.freeSurfaceTm ?? 0),
  };
}

export const carriesDeckTimber = (loading: ShipLoading): boolean =>
  loading.timberOnDeck ??
  loading.weights.some((item) => item.cargoKind === 'timber-on-deck' && item.massT > 0);
