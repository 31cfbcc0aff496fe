import type { DataOf } from '#events';
import {
  type CarryingShip,
  isHighSpeed,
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
import { derived, type Finding } from '../../engine/index.js';
import { hasDimensions, isChinaDomestic, particulars, statedParticulars } from '../../ship/index.js';
import { approvedBooklet } from '../stability/booklet.js';
import { presentFloating } from '../stability/index.js';
import { conditionKnown } from '../stability/rules/condition.js';
import { failure, forecast, type Vehicle, vehiclesToJudge } from './vehicles.js';

export type NoAnswer =
  OutsideLashingTables | 'no-dimensions' | 'no-gm' | 'no-speed' | 'no-class' | 'high-speed';

export interface Conditions {
  readonly ship: CarryingShip | NoAnswer;
  readonly forecast: SeaForecast;
  /** Her registration as it stands, for adding to. */
  readonly registration: DataOf<'vessel.registered'>;
  /** Stability's word on why GM is not known. */
  readonly unloaded?: Finding;
  readonly failure: 'due' | 'breach';
  readonly evidence: readonly (string | undefined)[];
}

const conditions = derived(({ read }): Conditions => {
  const registered = read(particulars);
  const { entry: _entry, ...registration } = read(statedParticulars);
  const { breadthM, depthM, serviceSpeedKn: speedKn, roRoClass, highSpeed } = registered;
  const loaded = read(presentFloating);
  const ship = (): Conditions['ship'] => {
    if (!read(hasDimensions)) return 'no-dimensions';
    const lengthM = read(approvedBooklet)?.data.lbpM ?? registered.lengthM;
    if (highSpeed) {
      const rollAxisM = highSpeed.form === 'catamaran' ? loaded?.draughtM : depthM / 2;
      if (rollAxisM === undefined) return 'no-gm';
      return {
        lengthM,
        breadthM,
        speedKn: highSpeed.maxSpeedKn,
        gmM: 0,
        roRoClass,
        highSpeed: { ...highSpeed, rollAxisM },
      };
    }
    if (!roRoClass && isChinaDomestic(registered)) return 'no-class';
    if (speedKn === undefined) return 'no-speed';
    if (!loaded) return 'no-gm';
    return isHighSpeed(speedKn, loaded.displacementT)
      ? 'high-speed'
      : { lengthM, breadthM, speedKn, gmM: loaded.gmM, roRoClass };
  };
  const weather = read(forecast);
  return {
    ship: ship(),
    forecast: weather ?? {},
    registration,
    unloaded: loaded ? undefined : read(conditionKnown)[0],
    failure: read(failure),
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
