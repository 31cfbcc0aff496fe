import { ferry, given } from '../../../testing/given.js';

export const domesticFerry = { ...ferry, flag: 'CN', trade: 'china-domestic', roRoClass: 2, passengers: 90 };

/** A ship in port, a day after she made these declarations of one type. */
export const declaring = (ship, type, ...all) =>
  given(ship, ...all.map((data) => ['2026-03-01', type, data])).at('2026-03-02');

/** What a finding comes to: `[status, her figure, the limit]`. */
export const outcome = (finding) => finding && [finding.status, finding.values.actual, finding.values.limit];
