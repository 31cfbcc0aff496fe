import { directions, holds, type LashedVehicle, type Lashing, sides } from './balance.js';
import {
  type CarryingShip,
  type LashingForces,
  lashingForces,
  type SeaForecast,
  windBands,
} from './forces.js';

type Pattern = Omit<Lashing, 'side' | 'leads'>;

export interface LashingAdvice {
  /** The fewest lashings a side that pass all three balances: those she has, made up with `pattern`. */
  readonly needed?: { readonly perSide: number; readonly pattern: Pattern };
  /** Left out where they fail in any wind, or where the method takes no account of it. */
  readonly highestBeaufort?: number;
}

const MOST_PER_SIDE = 30;

/** Above this, waves no longer raise k3. */
const WORST_WAVE_HEIGHT_M = 2;

function withPerSide(vehicle: LashedVehicle, perSide: number, pattern: Pattern): LashedVehicle {
  const lashings: Lashing[] = [];
  const leading = (way: Lashing['leads']) => lashings.filter(({ leads }) => leads === way).length;
  for (const side of sides) {
    const own = vehicle.lashings.filter((lashing) => lashing.side === side);
    lashings.push(...own.sort((a, b) => a.mslKn - b.mslKn).slice(0, perSide));
  }
  for (const side of sides) {
    for (let n = lashings.filter((lashing) => lashing.side === side).length; n < perSide; n++) {
      const [forward, aft] = directions;
      const leads = leading(forward) <= leading(aft) ? forward : aft;
      const directed =
        pattern.horizontalDeg !== undefined || vehicle.lashings.some((lashing) => lashing.leads);
      lashings.push({ ...pattern, side, leads: directed ? leads : undefined });
    }
  }
  return { ...vehicle, lashings };
}

/** More of her weakest lashing; or, where that would never do, an ordinary chain. */
function patternsFor({ lashings, stabilityLeverM }: LashedVehicle): Pattern[] {
  const [weakest] = lashings.toSorted((a, b) => a.mslKn - b.mslKn);
  const chain = { mslKn: 100, verticalDeg: 45, leverM: stabilityLeverM };
  if (!weakest) return [chain];
  const { mslKn, verticalDeg, horizontalDeg, leverM } = weakest;
  return [
    { mslKn, verticalDeg, horizontalDeg, leverM },
    horizontalDeg === undefined ? chain : { ...chain, horizontalDeg: 30 },
  ];
}

function lashingsNeeded(vehicle: LashedVehicle, forces: LashingForces): LashingAdvice['needed'] {
  for (const pattern of patternsFor(vehicle)) {
    for (let perSide = 0; perSide <= MOST_PER_SIDE; perSide++) {
      if (holds(withPerSide(vehicle, perSide, pattern), forces)) return { perSide, pattern };
    }
  }
  return undefined;
}

function highestBeaufort(
  ship: CarryingShip,
  vehicle: LashedVehicle,
  forecast: SeaForecast,
): number | undefined {
  if (!ship.roRoClass || ship.highSpeed) return undefined;
  const forecastBand = windBands.findIndex(
    ({ upToBeaufort }) => Math.min(forecast.beaufort ?? 0, 12) <= upToBeaufort,
  );
  return windBands.findLast(({ upToBeaufort: beaufort }, band) => {
    // More wind than forecast would bring higher waves than forecast.
    const waveHeightM = (band <= forecastBand ? forecast.waveHeightM : undefined) ?? WORST_WAVE_HEIGHT_M;
    const forces = lashingForces(ship, vehicle, { beaufort, waveHeightM });
    return typeof forces !== 'string' && holds(vehicle, forces);
  })?.upToBeaufort;
}

export function lashingAdvice(
  ship: CarryingShip,
  vehicle: LashedVehicle,
  forecast: SeaForecast,
): LashingAdvice {
  const forces = lashingForces(ship, vehicle, forecast);
  return {
    needed: typeof forces === 'string' ? undefined : lashingsNeeded(vehicle, forces),
    highestBeaufort: highestBeaufort(ship, vehicle, forecast),
  };
}
