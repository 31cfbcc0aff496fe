import type { VesselSummary } from './reports.js';

/** The order of the fleet list, for the server and for whoever puts its pages together. */
export const worstShipFirst = (a: VesselSummary, b: VesselSummary) =>
  Number(a.status === null) - Number(b.status === null) ||
  b.counts.breach - a.counts.breach ||
  b.counts.due - a.counts.due ||
  Number(a.status === 'ok') - Number(b.status === 'ok') ||
  b.counts.unknown - a.counts.unknown ||
  (a.name < b.name ? -1 : Number(a.name > b.name)) ||
  (a.vessel < b.vessel ? -1 : 1);
