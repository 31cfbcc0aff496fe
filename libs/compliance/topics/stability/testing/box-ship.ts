import { box, boxBooklet, cargoFor } from '../../../../naval/intact/testing/box.js';
import { cargoShip, given } from '../../../testing/given.js';

export const loaded = (more = {}) => ['loading.recorded', { weights: [cargoFor()], ...more }];
export const departed = (port = 'CNSHA', more = {}) => ['voyage.departed', { port, ...more }];
export const arrived = (port = 'KRINC') => ['voyage.arrived', { port }];

/** A box's report after these events, `hours` apart, and as long again after the last. */
export function boxAfter(events, { ship = {}, booklet = {}, from = '2026-02-02', hours = 4 } = {}) {
  const timeOf = (index) => new Date(Date.parse(from) + index * hours * 3_600_000).toISOString();
  return given(
    { ...cargoShip, ...box, ...ship },
    ...(booklet ? [['2025-01-01', 'booklet.approved', { ...boxBooklet, ...booklet }]] : []),
    ...events.map((event, index) => [timeOf(index), ...event]),
  ).at(timeOf(events.length));
}
