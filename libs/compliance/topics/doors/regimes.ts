import type { DoorKind } from '#events';
import type { Particulars } from '../../ship/index.js';
import type { DoorParticulars } from './logged.js';

const WIDEST_FOR_PASSAGE_M = 1.2;

export type Regime = DoorKind | 'wide-sliding';

/** MSC.421(98) withdrew the permission to keep a door open. */
const isBuiltFrom2020 = (ship: Particulars) =>
  (ship.contractedOn ?? ship.keelLaidOn) >= '2020-01-01' || (ship.deliveredOn ?? '') >= '2024-01-01';

export function regimeOf(door: DoorParticulars, ship: Particulars): Regime {
  const kind = door.kind === 'permitted-open' && isBuiltFrom2020(ship) ? 'sliding' : door.kind;
  return kind === 'sliding' && (door.clearWidthM ?? 0) > WIDEST_FOR_PASSAGE_M ? 'wide-sliding' : kind;
}
