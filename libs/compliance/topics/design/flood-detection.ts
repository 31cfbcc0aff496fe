import type { DataOf } from '#events';
import type { View } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { approvedSubdivision } from '../stability/index.js';
import { type Check, provided } from './requirement.js';

const SMALL_TO_M3 = 30;
const SEA_WATER_T_M3 = 1.025;

/** The rooms of her plan that reach under her waterline, and so lie below the bulkhead deck, and may not be small. */
function roomsIn({ rooms, conditions }: DataOf<'subdivision.approved'>): string[] {
  return rooms
    .filter(
      ({ boxes }) =>
        boxes.some(([, , , , z1]) => z1 < conditions.deepest.draughtM) &&
        boxes.reduce((sum, [x1, x2, y1, y2, z1, z2]) => sum + (x2 - x1) * (y2 - y1) * (z2 - z1), 0) >
          SMALL_TO_M3,
    )
    .map(({ room }) => room);
}

/** What the guidance on regulation 22-1 asks of each watertight space. */
export function sensorChecks({ read }: View, hers: DataOf<'systems.declared'>): Check[] {
  const { provided: sensed, watertightSpaces = [], immersionTCm } = hers;
  const { lengthM, breadthM } = read(particulars);
  const plan = read(approvedSubdivision)?.data;
  const longOverM = (plan?.subdivisionLengthM ?? lengthM) / 5;
  // With no figure, her waterplane is still no larger than its rectangle.
  const perCmM3 = immersionTCm ? immersionTCm / SEA_WATER_T_M3 : (lengthM * breadthM) / 100;
  const checks = watertightSpaces.flatMap(({ room, volumeM3, lengthM: roomM, bothEnds = false, gauged }) => {
    const isLarge = volumeM3 > perCmM3;
    if (gauged || volumeM3 <= SMALL_TO_M3 || (immersionTCm && !isLarge)) return [];
    const isLong = roomM > longOverM;
    const isFitted = sensed.includes(room) && (bothEnds || !isLong);
    if (!isFitted && !isLarge) return provided('immersionTCm', undefined);
    const what = isLong
      ? { en: `Sensors at both ends of "${room}"`, zh: `“${room}”两端的传感器` }
      : { en: `A sensor in "${room}"`, zh: `“${room}”的传感器` };
    return provided({ id: room, ...what }, isFitted);
  });
  const listed = new Set(watertightSpaces.map(({ room }) => room));
  const unlisted = (plan ? roomsIn(plan) : []).filter((room) => !listed.has(room));
  return [
    ...new Map(checks.map((check) => [check.id, check])).values(),
    ...unlisted.map((room) =>
      provided({ id: room, en: `The size of "${room}"`, zh: `“${room}”的尺度` }, undefined),
    ),
    provided('watertightSpaces', listed.size > 0 || undefined),
  ];
}
