// A fleet like a real one: each ship has her own booklet, certificates and doors, and shuttles in and out of the
// North Sea area, reporting hourly, loading, bunkering, changing fuel, working doors and holding drills.
import { fields } from '#events';
import { bookletFromHull, shipHull } from '#naval';

const HOUR = 3_600_000;
const VOYAGE_HOURS = 120;
const SEA_HOURS = 96;
export const EVENTS_A_VOYAGE = 124;

const dimensions = { lengthM: 150, breadthM: 24, depthM: 13 };
const booklet = bookletFromHull(shipHull(dimensions), {
  lbpM: 150,
  summerDraughtM: 9,
  lightship: { massT: 6000, lcgM: 70, tcgM: 0, vcgM: 9 },
  downfloodingPoints: [[75, 9, 16]],
  superstructure: { areaM2: 300, centreM: 19 },
});

const ports = [
  { port: 'PTSIE', lat: 37.94, lon: -8.87 },
  { port: 'NLRTM', lat: 51.95, lon: 4.14 },
];
const route = [
  [37.94, -8.87],
  [38.7, -9.9],
  [43.2, -9.8],
  [46, -7.8],
  [48.6, -5.7],
  [49.9, -2.8],
  [50.5, 0.8],
  [51.95, 4.14],
];
const certificates = [
  'iapp',
  'iopp',
  'ispp',
  'bwm',
  'load-line',
  'safety-construction',
  'safety-equipment',
  'safety-radio',
  'smc',
  'doc',
  'issc',
  'mlc',
];
const drills = [
  'fire',
  'abandon-ship',
  'enclosed-space',
  'emergency-steering',
  'lifeboat-launch',
  'rescue-boat',
];
export const shellDoors = ['pilot port', 'pilot starboard', 'bunker door'];

export function vesselNumber(index) {
  const digits = String(100_000 + index);
  return digits + fields.imoCheckDigit(digits);
}

function placeAt(fraction, northbound) {
  const along = (northbound ? fraction : 1 - fraction) * (route.length - 1);
  const [from, to = from] = route.slice(Math.floor(along));
  const [lat, lon] = from.map((value, axis) => Number((value + (to[axis] - value) * (along % 1)).toFixed(4)));
  return { lat, lon };
}

function commissioning(index, start) {
  const day = (days) => new Date(start + days * 24 * HOUR).toISOString().slice(0, 10);
  const particulars = {
    name: `Bench ${index}`,
    flag: 'MT',
    type: 'general-cargo',
    grossTonnage: 14_000,
    keelLaidOn: '2012-03-01',
  };
  const issued = -(index % 60);
  return [
    ['vessel.registered', { ...particulars, ...dimensions, serviceSpeedKn: 13 }],
    ['booklet.approved', { ...booklet, lightship: { ...booklet.lightship, massT: 6000 + index / 10 } }],
    ...certificates.map((certificate) => [
      'certificate.issued',
      { certificate, issuedOn: day(issued), expiresOn: day(issued + 1820) },
    ]),
    ...[...shellDoors, 'WTD 1'].flatMap((door) => [
      ['door.registered', { door, kind: shellDoors.includes(door) ? 'shell' : 'sliding' }],
      ['door.closed', { door }],
    ]),
    ['engine.registered', { engine: 'Main', powerKw: 7000, ratedRpm: 120, certifiedNoxGKwh: 13.1 }],
  ].map((row, n) => [n / 60, ...row]);
}

/** Rows of `[hour, type, data]`, with hour 0 as she comes alongside. */
function voyage(index, number) {
  const northbound = number % 2 === 0;
  const [from, to] = northbound ? ports : ports.toReversed();
  const sails = VOYAGE_HOURS - SEA_HOURS;
  const bdn = `BDN ${number}`;
  const supplier = { name: 'Example Bunkers', address: '1 Quay Road', phone: '+31 0 000 0000' };
  const note = {
    port: from.port,
    product: 'Marine fuel',
    densityKgM3: 890,
    flashpointC: 72,
    supplier,
    declarationSigned: true,
  };
  const change = (fraction) => ({
    toBdn: bdn,
    ...placeAt(fraction, northbound),
    lowSulphurTanks: [{ tank: 'MGO', volumeM3: 90 }],
  });
  const massT = 9000 + ((index * 37 + number * 101) % 4000);
  return [
    ...shellDoors.flatMap((door, n) => [
      [1 + n, 'door.opened', { door }],
      [12 + n, 'door.closed', { door }],
    ]),
    [
      6,
      'fuel.delivered',
      { bdn, massT: 100, sulphurPercent: northbound ? 0.08 : 0.47, sampleSeal: `S${number}`, ...note },
    ],
    [
      18,
      'loading.recorded',
      {
        weights: [1, 2, 3, 4].map((hold) => ({
          name: `Hold ${hold}`,
          massT: massT / 4,
          lcgM: 12 + hold * 25,
          tcgM: 0,
          vcgM: 7,
        })),
      },
    ],
    [20, 'drill.held', { kind: drills[number % 2] }],
    [21, 'drill.held', { kind: drills[2 + (number % 4)] }],
    [sails, 'voyage.departed', { ...from, destination: to.port }],
    ...Array.from({ length: SEA_HOURS - 1 }, (_, n) => [
      sails + n + 1,
      'position.reported',
      placeAt((n + 1) / SEA_HOURS, northbound),
    ]),
    [sails + 46.5, 'fuel.changeover-started', change(46.5 / SEA_HOURS)],
    [sails + 48.5, 'fuel.changeover-completed', change(48.5 / SEA_HOURS)],
    [sails + 49.5, 'fuel.exhausted', { bdn: `BDN ${Math.max(0, number - 1)}` }],
    ...[0, 1, 2, 3].flatMap((day) => [
      [sails + day * 24 + 9.1, 'door.opened', { door: 'WTD 1', reason: 'passage' }],
      [sails + day * 24 + 9.15, 'door.closed', { door: 'WTD 1' }],
      [sails + day * 24 + 12.5, 'fuel.consumed', { massT: 10 }],
    ]),
    [VOYAGE_HOURS, 'voyage.arrived', to],
  ].sort((a, b) => a[0] - b[0]);
}

/** About `count` events of one ship, which leave her at sea an hour before `now`. */
export function historyOf(index, count, now) {
  const voyages = Math.max(1, Math.round(count / EVENTS_A_VOYAGE));
  const lastHour = voyages * VOYAGE_HOURS - 2 - (index % 80);
  const start = now - (lastHour + 1) * HOUR;
  const rows = commissioning(index, start);
  for (let number = 0; number < voyages; number++) {
    for (const [hour, ...row] of voyage(index, number)) rows.push([number * VOYAGE_HOURS + hour, ...row]);
  }
  const vessel = vesselNumber(index);
  return rows
    .filter(([hour]) => hour <= lastHour)
    .map(([hour, type, data], n) => ({
      id: `e${n}`,
      vessel,
      type,
      occurredAt: new Date(start + hour * HOUR).toISOString(),
      data,
    }));
}
