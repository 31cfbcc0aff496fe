import {
  type CarryingShip,
  type LashedVehicle,
  type LashingAdvice,
  lashingAdvice,
  type LashingBalances,
  lashingBalances,
  type LashingForces,
  lashingForces,
  mslOfParts,
  type OutsideLashingTables,
  type SeaForecast,
} from '#naval';
import { derived } from '../engine/index.js';
import { atSea, isChinaDomestic, particulars } from '../ship/index.js';
import { approvedBooklet } from '../stability/booklet.js';
import { loadedCondition } from '../stability/index.js';
import { forecast, type Vehicle, vehiclesToJudge } from './vehicles.js';

export type NoAnswer = OutsideLashingTables | 'no-gm' | 'no-speed' | 'no-class';

export interface Conditions {
  readonly ship: CarryingShip | NoAnswer;
  readonly forecast: SeaForecast;
  readonly atSea: boolean;
  readonly evidence: readonly (string | undefined)[];
}

const conditions = derived(({ read }): Conditions => {
  const { lengthM, breadthM, serviceSpeedKn: speedKn, roRoClass } = read(particulars);
  const loaded = read(loadedCondition);
  const ship = (): Conditions['ship'] => {
    if (!roRoClass && isChinaDomestic(read(particulars))) return 'no-class';
    if (speedKn === undefined) return 'no-speed';
    return loaded
      ? {
          lengthM: read(approvedBooklet)?.data.lbpM ?? lengthM,
          breadthM,
          speedKn,
          gmM: loaded.gmM,
          roRoClass,
        }
      : 'no-gm';
  };
  const weather = read(forecast);
  return {
    ship: ship(),
    forecast: weather ?? {},
    atSea: read(atSea),
    evidence: [loaded?.entry, weather?.entry],
  };
});

export interface Assessment extends LashingAdvice {
  readonly vehicle: Vehicle;
  readonly conditions: Conditions;
  readonly result: (LashingBalances & LashingForces) | NoAnswer;
}

const asLashed = (vehicle: Vehicle): LashedVehicle => ({
  ...vehicle,
  lashings: vehicle.lashings.map(({ mslKn = Infinity, parts = [], ...lashing }) => ({
    ...lashing,
    mslKn: Math.min(mslKn, mslOfParts(parts)),
  })),
});

function assess(vehicle: Vehicle, conditions: Conditions): Assessment {
  const { ship, forecast } = conditions;
  if (typeof ship === 'string') return { vehicle, conditions, result: ship };
  const lashed = asLashed(vehicle);
  const forces = lashingForces(ship, lashed, forecast);
  const result = typeof forces === 'string' ? forces : { ...forces, ...lashingBalances(lashed, forces) };
  return { vehicle, conditions, result, ...lashingAdvice(ship, lashed, forecast) };
}

/** Loading the hundredth lorry does not work out the other ninety-nine again. */
const lastAssessed = new WeakMap<Vehicle, Assessment>();

export const lashingAssessments = derived(({ read }): readonly Assessment[] =>
  read(vehiclesToJudge).map((vehicle) => {
    const last = lastAssessed.get(vehicle);
    const assessment = last?.conditions === read(conditions) ? last : assess(vehicle, read(conditions));
    lastAssessed.set(vehicle, assessment);
    return assessment;
  }),
);
