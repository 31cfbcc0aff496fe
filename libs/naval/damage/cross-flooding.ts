import { UPRIGHT } from '../hull/immersion.js';
import { type Arrangement, roomsNamed } from './arrangement.js';
import { permeabilityAt } from './permeability.js';
import type { Connection } from './subdivision.js';

/** Equalisation may take no longer (reg. 7-2.2). */
export const EQUALISATION_LIMIT_S = 600;

type Duct = Required<Pick<Connection, 'areaM2' | 'frictionSum' | 'volumeM3' | 'firstHeadM' | 'lastHeadM'>>;

/** MSC.245(83). */
export const ductTimeS = ({ areaM2, frictionSum, volumeM3, firstHeadM, lastHeadM }: Duct): number =>
  (2 * volumeM3 * Math.sqrt(frictionSum)) /
  (areaM2 * Math.sqrt(2 * 9.81) * (Math.sqrt(firstHeadM) + Math.sqrt(lastHeadM)));

/** As given, or from the duct. What that leaves out is taken upright at the deepest draught, the slower way round. */
export function equalisationTimeS(arrangement: Arrangement, connection: Connection): number {
  if (connection.equalisationS !== undefined) return connection.equalisationS;
  const { conditions } = arrangement.subdivision;
  const { draughtM } = conditions.deepest;
  const timesS = roomsNamed(arrangement, connection.rooms).map((index) => {
    const room = arrangement.rooms[index]!;
    const [floorM, topM] = [room.solid.bounds[4], room.solid.bounds[5]];
    const {
      areaM2,
      frictionSum,
      volumeM3 = room.solid.immersedTo(UPRIGHT, draughtM).volume * permeabilityAt(room, draughtM, conditions),
      firstHeadM = draughtM - floorM,
      lastHeadM = Math.max(0, draughtM - topM),
    } = connection;
    if (firstHeadM <= 0) return 0;
    return ductTimeS({ areaM2: areaM2!, frictionSum: frictionSum!, volumeM3, firstHeadM, lastHeadM });
  });
  return Math.max(0, ...timesS);
}

/** Those that are there to level her. A boundary that merely leaks may take as long as it likes. */
export const crossFloodingTimes = (arrangement: Arrangement) =>
  (arrangement.subdivision.connections ?? [])
    .filter(({ crossFlooding, areaM2 }) => crossFlooding ?? areaM2 !== undefined)
    .map((connection) => ({ rooms: connection.rooms, timeS: equalisationTimeS(arrangement, connection) }));
