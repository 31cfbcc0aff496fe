import { HOUR, MINUTE } from '#compliance';
import { fields, type Instant } from '#events';
import { DemoShip, type Particulars, type Place, type Port } from './demo-ship.js';

const port = (code: string, lat: number, lon: number): Port => ({ port: code, lat, lon });
const via = (...points: [number, number][]): Place[] => points.map(([lat, lon]) => ({ lat, lon }));

interface Service {
  /** She sails from the first port to the second and back. */
  readonly ports: readonly [Port, Port];
  readonly waypoints: readonly Place[];
  readonly passageHours: number;
  readonly portHours: number;
  readonly legs: number;
  /** When the last leg began. Less than `passageHours` leaves her at sea. */
  readonly lastDepartedHoursAgo: number;
}

const ships = {
  ferry: [
    {
      name: 'Channel Petrel',
      flag: 'GB',
      type: 'ro-ro-passenger',
      grossTonnage: 18_500,
      keelLaidOn: '2014-05-12',
      lengthM: 150,
      breadthM: 24,
      depthM: 14,
      passengers: 900,
      serviceSpeedKn: 19,
    },
    {
      ports: [port('GBHUL', 53.74, -0.28), port('NLRTM', 51.95, 4.14)],
      waypoints: via([53.53, 0.25], [52.9, 2.3]),
      passageHours: 11,
      portHours: 13,
      legs: 20,
      lastDepartedHoursAgo: 20,
    },
  ],
  domesticFerry: [
    {
      name: '渤海银鸥',
      flag: 'CN',
      type: 'ro-ro-passenger',
      grossTonnage: 12_000,
      keelLaidOn: '2016-09-01',
      lengthM: 130,
      breadthM: 22,
      depthM: 13,
      passengers: 700,
      serviceSpeedKn: 16,
      trade: 'china-domestic',
      roRoClass: 1,
    },
    {
      ports: [port('CNDLC', 38.94, 121.66), port('CNYNT', 37.56, 121.39)],
      waypoints: via([38.85, 121.82]),
      passageHours: 7,
      portHours: 17,
      legs: 12,
      lastDepartedHoursAgo: 22,
    },
  ],
  tanker: [
    {
      name: 'Amber Fulmar',
      flag: 'MT',
      type: 'oil-tanker',
      grossTonnage: 23_000,
      keelLaidOn: '2012-02-20',
      lengthM: 175,
      breadthM: 28,
      depthM: 16,
      serviceSpeedKn: 13,
      deadweightT: 37_000,
    },
    {
      ports: [port('PTSIE', 37.94, -8.87), port('NLRTM', 51.95, 4.14)],
      waypoints: via([38.7, -9.9], [43.2, -9.8], [48.6, -5.7], [49.9, -2.8], [50.5, 0.8], [51.2, 1.9]),
      passageHours: 90,
      portHours: 48,
      legs: 5,
      lastDepartedHoursAgo: 70,
    },
  ],
  bulker: [
    {
      name: 'Iron Shearwater',
      flag: 'LR',
      type: 'bulk-carrier',
      grossTonnage: 32_000,
      keelLaidOn: '2010-07-05',
      lengthM: 185,
      breadthM: 32,
      depthM: 18,
      serviceSpeedKn: 12,
      deadweightT: 56_000,
    },
    {
      ports: [port('BRSSZ', -23.98, -46.29), port('ZACPT', -33.9, 18.44)],
      waypoints: via([-24.6, -45.8], [-31, -14]),
      passageHours: 280,
      portHours: 96,
      legs: 3,
      lastDepartedHoursAgo: 170,
    },
  ],
  coaster: [
    {
      name: 'Baltic Dunlin',
      flag: 'FI',
      type: 'general-cargo',
      grossTonnage: 6500,
      keelLaidOn: '2008-11-03',
      lengthM: 115,
      breadthM: 18,
      depthM: 10,
      serviceSpeedKn: 12,
      deadweightT: 8700,
    },
    {
      ports: [port('FIHEL', 60.15, 24.95), port('PLGDN', 54.4, 18.67)],
      waypoints: via([59.6, 23], [58.6, 20.8], [55, 19.1]),
      passageHours: 36,
      portHours: 40,
      legs: 7,
      lastDepartedHoursAgo: 60,
    },
  ],
  boxShip: [
    {
      name: 'Straits Tern',
      flag: 'SG',
      type: 'container',
      grossTonnage: 18_000,
      keelLaidOn: '2019-04-15',
      lengthM: 165,
      breadthM: 27,
      depthM: 14.5,
      serviceSpeedKn: 17,
      deadweightT: 23_000,
    },
    {
      ports: [port('SGSIN', 1.26, 103.84), port('LKCMB', 6.95, 79.84)],
      waypoints: via([1.2, 103.4], [2.9, 100.9], [6.2, 95.2], [5.7, 80.5], [6.3, 79.7]),
      passageHours: 96,
      portHours: 30,
      legs: 5,
      lastDepartedHoursAgo: 50,
    },
  ],
} satisfies Record<string, [Particulars, Service]>;

export type DemoFleet = Record<keyof typeof ships, DemoShip>;

/** The vessels and their voyages. Their numbers lie in a block that no real ship has. */
export function launchFleet(instant: Instant): DemoFleet {
  const now = instant - (instant % MINUTE);
  const entries = Object.entries(ships).map(([key, [particulars, service]], index) => {
    const digits = `00010${index + 1}`;
    const vessel = 'trade' in particulars ? 'CN20160000001' : `${digits}${fields.imoCheckDigit(digits)}`;
    const ship = new DemoShip(vessel, particulars, now);
    sail(ship, service);
    ship.log(ship.openedAt, 'vessel.registered', particulars);
    return [key, ship];
  });
  return Object.fromEntries(entries) as DemoFleet;
}

function sail(
  ship: DemoShip,
  { ports, waypoints, passageHours, portHours, legs, lastDepartedHoursAgo }: Service,
) {
  for (let leg = 0; leg < legs; leg++) {
    const [from, to] = leg % 2 === 0 ? ports : [ports[1], ports[0]];
    const route = [from, ...(leg % 2 === 0 ? waypoints : waypoints.toReversed()), to];
    const departsAt = ship.hoursAgo(lastDepartedHoursAgo + (legs - 1 - leg) * (passageHours + portHours));
    const arrivesAt = departsAt + passageHours * HOUR;
    ship.legs.push({ from, to, departsAt, arrivesAt });
    ship.log(departsAt, 'voyage.departed', { ...from, destination: to.port, beaufort: 4 + (leg % 3) });
    const everyHours = passageHours < 24 ? 2 : 4;
    for (let hours = everyHours; hours < passageHours; hours += everyHours) {
      const place = along(route, hours / passageHours);
      ship.fixes.push({ ...place, at: departsAt + hours * HOUR });
      ship.log(departsAt + hours * HOUR, 'position.reported', place);
    }
    ship.log(arrivesAt, 'voyage.arrived', to);
  }
}

function along(route: readonly Place[], fraction: number): Place {
  const stretches = route.slice(1).map((to, index) => {
    const from = route[index] ?? to;
    return {
      from,
      to,
      length: Math.hypot(to.lat - from.lat, (to.lon - from.lon) * Math.cos((to.lat * Math.PI) / 180)),
    };
  });
  let remaining = fraction * stretches.reduce((sum, { length }) => sum + length, 0);
  for (const { from, to, length } of stretches) {
    const between = (a: number, b: number) => Number((a + ((b - a) * remaining) / length).toFixed(3));
    if (remaining <= length) return { lat: between(from.lat, to.lat), lon: between(from.lon, to.lon) };
    remaining -= length;
  }
  throw new RangeError('A fix must lie before the end of its route');
}
