import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { IntactCase } from './criteria/criterion.js';
import type { ShipLoading } from './loading.js';
import { judgeStage } from './stage.js';
import { type TankFilling, tankTablesOf } from './tank-tables.js';
import type { TankLoad } from './tanks.js';

/** Tanks that are pumped together, each to a share of its capacity. */
export interface PumpingStep {
  readonly tanks: readonly { readonly tank: string; readonly toPercent: number }[];
}

export type PumpingStage = ReturnType<typeof judgeStage> & {
  /** How far the step has gone, from 0 to 1. */
  readonly share: number;
};

/** The free surfaces are there from the first stroke, when no weight has moved, to the last. */
const SHARES = [0, 0.25, 0.5, 0.75, 1];

type Contents = Pick<TankLoad, 'volumeM3' | 'densityTM3'>;

/** What is pumped in comes from the sea, and mixes with what was there. */
function pumpedTo({ volumeM3: heldM3, densityTM3 }: Contents, volumeM3: number, seaTM3: number): Contents {
  if (volumeM3 <= heldM3) return { volumeM3, densityTM3 };
  return { volumeM3, densityTM3: (heldM3 * densityTM3 + (volumeM3 - heldM3) * seaTM3) / volumeM3 };
}

/**
 * For each step, her condition while it is pumped and, last, once the pumps have stopped.
 * `tanks` is the present loading's, weighed. Every tank named must be in the booklet.
 */
export function pumpingStages(
  given: IntactCase,
  tanks: readonly TankLoad[],
  steps: readonly PumpingStep[],
): PumpingStage[][] {
  const seaTM3 = given.loading.waterDensityTM3 ?? SEA_WATER_T_M3;
  const held = new Map<string, Contents>(tanks.map((load) => [load.tank, load]));
  // A sounding would read otherwise as she trims, so each tank goes by the volume that it holds now.
  let standing: ShipLoading = {
    ...given.loading,
    tanks: tanks.map(({ tank, volumeM3, densityTM3 }) => ({ tank, volumeM3, densityTM3 })),
  };

  return steps.map((step) => {
    const fillingsAt = (share: number) =>
      step.tanks.map(({ tank, toPercent }) => {
        const from = held.get(tank) ?? { volumeM3: 0, densityTM3: seaTM3 };
        const toM3 = (tankTablesOf(given.booklet).get(tank)!.capacityM3 * toPercent) / 100;
        return { tank, ...pumpedTo(from, from.volumeM3 + share * (toM3 - from.volumeM3), seaTM3) };
      });
    const others = (standing.tanks ?? []).filter(({ tank }) => !step.tanks.some((one) => one.tank === tank));
    const loadingWith = (fillings: TankFilling[]) => ({ ...standing, tanks: [...others, ...fillings] });

    const during = SHARES.map((share) => {
      const loading = loadingWith(fillingsAt(share).map((filling) => ({ ...filling, beingWorked: true })));
      return { share, ...judgeStage({ ...given, loading }) };
    });
    const ended = fillingsAt(1);
    standing = loadingWith(ended);
    for (const filling of ended) held.set(filling.tank, filling);
    return [...during, { share: 1, ...judgeStage({ ...given, loading: standing }) }];
  });
}
