import type { Words } from '#events';
import { type Account, massOf } from '../accounts/sums.js';
import { type Basis, emissionsOf } from './emissions.js';

/** A third of the narrowest band of a rating. */
const MATTERS = 0.02;

export type Gap = 'fuel' | 'distance' | 'fuel-type' | 'ports';

export interface Doubt {
  readonly gap: Gap;
  readonly message: Words;
}

/** What is missing from a year or a leg, where it is more than `share` of the whole. */
export function doubtsIn(account: Account, basis: Basis, share = MATTERS): Doubt[] {
  const { seaHours = 0, fuelGapHours = 0, distanceGapHours = 0, unplacedT = 0 } = account;
  const massT = massOf(account.fuel);
  const doubt = (gap: Gap, part: number, whole: number, said: (amount: number) => Words) =>
    part > share * whole && part >= 1 ? [{ gap, message: said(Math.round(part)) }] : [];
  return [
    ...doubt('fuel', fuelGapHours, seaHours, (hours) => ({
      en: `No consumption is reported for ${hours} hours at sea.`,
      zh: `有 ${hours} 小时的航行未报告油耗。`,
    })),
    ...doubt('distance', distanceGapHours, seaHours, (hours) => ({
      en: `Neither distance nor track is reported for ${hours} hours at sea.`,
      zh: `有 ${hours} 小时的航行既无航程也无航迹。`,
    })),
    ...doubt('fuel-type', emissionsOf(account.fuel, basis).unnamedT, massT, (tonnes) => ({
      en: `${tonnes} t of fuel is of no stated type, and is counted as diesel.`,
      zh: `有 ${tonnes} 吨燃料未注明种类，按柴油计算。`,
    })),
    ...doubt('ports', unplacedT, massT, (tonnes) => ({
      en: `${tonnes} t was burnt where a departure or an arrival is not logged.`,
      zh: `有 ${tonnes} 吨燃料消耗于缺少离港或抵港记录的航段。`,
    })),
  ];
}
