import type { DataOf } from '#events';
import type { Subdivision } from '#naval';
import type { DemoShip } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';
import { cargoSubdivision, ferrySubdivision } from './subdivision-plans.js';

const hullOf = ({ particulars: { lengthM, breadthM, depthM } }: DemoShip) => ({ lengthM, breadthM, depthM });

function approve(ship: DemoShip, subdivision: Subdivision): void {
  ship.log(ship.openedAt, 'subdivision.approved', subdivision as DataOf<'subdivision.approved'>);
}

/** The three ships that the probabilistic rules bind. Each meets them. */
export function subdivisionHistories({ ferry, bulker, boxShip }: DemoFleet): void {
  approve(ferry, ferrySubdivision({ hull: hullOf(ferry), deepestM: 6, lightM: 4.8, kgM: 9.4 }, 8.8));
  approve(bulker, cargoSubdivision({ hull: hullOf(bulker), deepestM: 12.5, lightM: 6, kgM: 12.6 }));
  approve(boxShip, cargoSubdivision({ hull: hullOf(boxShip), deepestM: 9.8, lightM: 5.5, kgM: 10.8 }));
}
