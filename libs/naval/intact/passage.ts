import type { IntactCase } from './criteria/criterion.js';
import type { ShipLoading } from './loading.js';
import { judgeStage, type Stage } from './stage.js';
import type { TankLoad } from './tanks.js';

export interface PassageForecast {
  readonly passageDays: number;
  /** Each draws on its tanks in turn, from `fromDay`, the day of the passage on which they were last read. */
  readonly consumers: readonly { tanks: readonly string[]; tonnesPerDay: number; fromDay?: number }[];
  readonly icingFactor?: number;
  readonly arrivalZone?: ShipLoading['loadLineZone'];
}

export interface PassageStage extends Stage {
  readonly day: number;
  /** What the tanks cannot supply by then. */
  readonly shortT: number;
}

/** Deck timber soaks up this share of its mass by arrival (IS Code B/3.4.2.6). */
const SOAKED = 0.1;
const EVEN_STAGES = 4;

function loadingOn(day: number, loading: ShipLoading, tanks: readonly TankLoad[], forecast: PassageForecast) {
  const leftT = new Map(tanks.map((tank) => [tank.tank, tank.massT]));
  let shortT = 0;
  for (const { tanks: names, tonnesPerDay, fromDay = 0 } of forecast.consumers) {
    let neededT = tonnesPerDay * Math.max(0, day - fromDay);
    for (const name of names) {
      const drawnT = Math.min(neededT, leftT.get(name) ?? 0);
      leftT.set(name, (leftT.get(name) ?? 0) - drawnT);
      neededT -= drawnT;
    }
    shortT += neededT;
  }
  const share = day / forecast.passageDays;
  const staged: ShipLoading = {
    ...loading,
    weights: loading.weights.map((item) =>
      item.cargoKind === 'timber-on-deck' ? { ...item, massT: item.massT * (1 + SOAKED * share) } : item,
    ),
    tanks: tanks.map(({ tank, densityTM3 }) => ({ tank, densityTM3, massT: leftT.get(tank) })),
    waterDensityTM3: undefined,
    icingFactor: Math.max(loading.icingFactor ?? 0, (forecast.icingFactor ?? 0) * share),
    loadLineZone: (share === 1 && forecast.arrivalZone) || loading.loadLineZone,
  };
  return { staged, shortT };
}

/** Even steps, and for each tank the day on which it is nearly dry: the weight has gone, but not the free surface. */
function daysToTry(tanks: readonly TankLoad[], { passageDays, consumers }: PassageForecast): number[] {
  const days = Array.from({ length: EVEN_STAGES }, (_, step) => (passageDays * (step + 1)) / EVEN_STAGES);
  for (const { tanks: names, tonnesPerDay, fromDay = 0 } of consumers) {
    let dryDay = fromDay;
    for (const name of names) {
      const lastsDays = (tanks.find(({ tank }) => tank === name)?.massT ?? 0) / tonnesPerDay;
      dryDay += lastsDays;
      if (lastsDays > 0 && dryDay <= passageDays) days.push(dryDay - 0.02 * lastsDays);
    }
  }
  return [...new Set(days)].sort((a, b) => a - b);
}

/** Her condition at the stages of a passage, arrival last. `tanks` is the present loading's, weighed. */
export function stagesOf(
  given: IntactCase,
  tanks: readonly TankLoad[],
  forecast: PassageForecast,
): PassageStage[] {
  return daysToTry(tanks, forecast).map((day) => {
    const { staged, shortT } = loadingOn(day, given.loading, tanks, forecast);
    const { worked, criteria, ...stage } = judgeStage({ ...given, loading: staged });
    return { day, ...stage, shortT };
  });
}
