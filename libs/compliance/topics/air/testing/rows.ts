import { utc } from '../../../testing/given.js';

export { cargoShip, given, utc } from '../../../testing/given.js';

const at = (lat, lon) => ({ lat, lon });

export const places = {
  ocean: at(40, -40),
  singapore: at(1.26, 103.84),
  rotterdam: at(51.95, 4.14),
  gdansk: at(54.4, 18.67),
  piraeus: at(37.94, 23.62),
  lisbon: at(38.7, -9.16),
  newYork: at(40.67, -74.04),
  vancouver: at(49.29, -123.1),
  losAngeles: at(33.73, -118.26),
  honolulu: at(21.3, -157.87),
  sanJuan: at(18.46, -66.11),
  bodo: at(67.29, 14.38),
  iqaluit: at(63.73, -68.5),
  haikou: at(20.03, 110.28),
  nanjing: at(32.1, 118.75),
  busan: at(35.1, 129.04),
  reykjavik: at(64.15, -21.94),
  qingdao: at(36.07, 120.3),
};

/** The last instant before a time. */
export const justBefore = (time) => new Date(Date.parse(utc(time)) - 1).toISOString();

export const completeNote = {
  port: 'SGSIN',
  product: 'Marine fuel',
  densityKgM3: 900,
  flashpointC: 72,
  supplier: { name: 'Example Bunkers', address: '1 Quay Road', phone: '+65 0000 0000' },
  declarationSigned: true,
  sampleSeal: 'S-1',
};

export const delivered = (time, bdn, sulphurPercent, more) => [
  time,
  'fuel.delivered',
  { bdn, massT: 400, sulphurPercent, ...completeNote, ...more },
];

export const lowSulphurTanks = [{ tank: 'MGO 1', volumeM3: 120 }];
export const started = (time, toBdn, place, more) => [
  time,
  'fuel.changeover-started',
  { toBdn, ...place, lowSulphurTanks, ...more },
];
export const completed = (time, toBdn, place, more) => [
  time,
  'fuel.changeover-completed',
  { toBdn, ...place, lowSulphurTanks, ...more },
];

/** Takes fuel A and burns it from the same moment. */
export const burning = (time, sulphurPercent, place) => [
  delivered(time, 'A', sulphurPercent),
  completed(time, 'A', place),
];

export const departed = (time, place) => [time, 'voyage.departed', { port: 'XXAAA', ...place }];
export const arrived = (time, port, place) => [time, 'voyage.arrived', { port, ...place }];
export const fixed = (time, place) => [time, 'position.reported', place];
export const tested = (time, sample, resultsPercent, more) => [
  time,
  'fuel.sample-tested',
  { bdn: 'A', sample, resultsPercent, ...more },
];

export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
