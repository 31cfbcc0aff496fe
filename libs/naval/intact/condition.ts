import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import { type Afloat, afloatOn } from './afloat.js';
import type { Booklet, MainDimensions, PointMass } from './booklet.js';
import { waterInPipes, withDeckTimber } from './deck-cargo.js';
import { type BeyondTables, floatUpright, inSeaWater } from './floating.js';
import { stowed } from './holds.js';
import { iceOn } from './icing.js';
import { type MassTotal, type ShipLoading, totalMass, type WeightItem } from './loading.js';
import { floatNearest } from './nearest.js';
import { leversAt } from './tables.js';
import { isReadByTrim } from './tank-tables.js';
import { type TankFault, type TankLoad, weighTank, withConsumablesSlack } from './tanks.js';

/** Worked from the nearest tables, where none reaches her. */
export interface Indicative extends Afloat {
  /** How far out GM and the draught may be. */
  readonly gmDoubtM: number;
  readonly draughtDoubtM: number;
}

/** A loading weighed, and floated if every weight is known and the tables reach it. */
export interface WorkedLoading {
  /** With the cargo of each hold, and the water in pipes on deck. */
  readonly weights: readonly WeightItem[];
  readonly tanks: readonly TankLoad[];
  readonly tankFaults: readonly TankFault[];
  readonly ice?: PointMass;
  /** With the lightship. */
  readonly total: MassTotal;
  readonly afloat?: Afloat;
  readonly beyondTables?: BeyondTables;
  readonly indicative?: Indicative;
}

/** Soundings move her trim so little that this many passes settle both. */
const TRIM_PASSES = 3;

export function workLoading(approved: Booklet, ship: MainDimensions, loading: ShipLoading): WorkedLoading {
  const booklet = withDeckTimber(approved, loading);
  let worked = workAsRead(booklet, ship, loading);
  if (!loading.tanks?.some((filling) => filling.trimM === undefined && isReadByTrim(booklet, filling)))
    return worked;
  for (let pass = 0; pass < TRIM_PASSES; pass++) {
    const trimM = (worked.afloat ?? worked.indicative)?.figures.trimM ?? 0;
    const tanks = loading.tanks.map((filling) => ({ trimM, ...filling }));
    worked = workAsRead(booklet, ship, { ...loading, tanks });
  }
  return worked;
}

function workAsRead(booklet: Booklet, ship: MainDimensions, loading: ShipLoading): WorkedLoading {
  const { weights, faults } = stowed(booklet, loading);
  const weighed = (loading.tanks ?? []).map((filling) => weighTank(booklet, filling));
  const tankFaults = [...weighed.filter((tank) => 'lacks' in tank), ...faults];
  const tanks = withConsumablesSlack(
    booklet,
    weighed.filter((tank) => 'massT' in tank),
  );
  const sums = { weights, tanks, tankFaults, total: totalMass([booklet.lightship, ...weights, ...tanks]) };
  if (tankFaults.length > 0) return sums;

  const clear = floatMass(booklet, loading, sums);
  const figures = (clear.afloat ?? clear.indicative)?.figures;
  const water = figures ? waterInPipes(weights, ship, figures.draughtM) : [];
  const ice = figures && loading.icingFactor ? iceOn(booklet, ship, figures, loading.icingFactor) : undefined;
  if (!ice && water.length === 0) return { ...sums, ...clear };
  const total = totalMass([sums.total, ...water, ...(ice ? [ice] : [])]);
  const laden = { ...sums, weights: [...weights, ...water], ice, total };
  return { ...laden, ...floatMass(booklet, loading, laden) };
}

type Sums = Pick<WorkedLoading, 'total' | 'tanks'>;

function floatMass(
  booklet: Booklet,
  loading: ShipLoading,
  sums: Sums,
): Pick<WorkedLoading, 'afloat' | 'beyondTables' | 'indicative'> {
  const { massT, lcgM } = sums.total;
  const seaDisplacementT = inSeaWater(massT, loading.waterDensityTM3 ?? SEA_WATER_T_M3);
  const beyond = (beyondTables: BeyondTables) => {
    const nearest = floatNearest(booklet, seaDisplacementT, lcgM);
    if (!nearest) return { beyondTables };
    const { gmDoubtM, draughtDoubtM } = nearest;
    return {
      beyondTables,
      indicative: { ...afloatOn(booklet, loading, sums, nearest), gmDoubtM, draughtDoubtM },
    };
  };
  const upright = floatUpright(booklet, seaDisplacementT, lcgM);
  if ('beyond' in upright) return beyond(upright);
  const knM = leversAt(booklet, seaDisplacementT, upright.trimM);
  if (typeof knM === 'string')
    return beyond({ beyond: knM, value: knM === 'trim' ? upright.trimM : seaDisplacementT });
  return { afloat: afloatOn(booklet, loading, sums, { upright, knM, leversKmM: upright.kmtM }) };
}
