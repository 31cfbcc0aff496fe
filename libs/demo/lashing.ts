import type { DataOf } from '#events';
import type { DemoFleet } from './fleet.js';

type Vehicle = DataOf<'vehicle.secured'>;

function lorry(vehicle: string, massT: number, xM: number, perSide: number): Vehicle {
  const chains = (side: 'port' | 'starboard') =>
    Array.from({ length: perSide }, () => ({ side, mslKn: 100, verticalDeg: 45, leverM: 1.8 }));
  return {
    vehicle,
    massT,
    xM,
    level: 'deck-low',
    frontAreaM2: 10,
    sideAreaM2: 45,
    friction: 0.3,
    tippingLeverM: 1.7,
    stabilityLeverM: 1.2,
    lashings: [...chains('port'), ...chains('starboard')],
    pointsPerSide: 5,
    pointMslKn: 100,
  };
}

/** Her lorries were lashed for force 6. Then a gale was forecast, and one of them will not hold. */
export function lashingHistories({ domesticFerry: ship }: DemoFleet): void {
  ship.log(ship.hoursAgo(6), 'forecast.received', { beaufort: 6, waveHeightM: 2 });
  const lorries = [lorry('Lorry 1', 28, 45, 4), lorry('Lorry 2', 36, 70, 5), lorry('Lorry 3', 34, 100, 2)];
  lorries.forEach((vehicle, index) => ship.log(ship.hoursAgo(3 - index / 4), 'vehicle.secured', vehicle));
  ship.log(ship.hoursAgo(1), 'forecast.received', { beaufort: 9, waveHeightM: 4.5 });
}
