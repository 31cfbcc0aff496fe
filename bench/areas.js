// What a position costs: finding its area, and keeping every rule on air emissions up to date.
import { airTopic, builtInAtlas, MINUTE, Rulebook, rulebook, Timeline } from '#compliance';
import { rhumbLine } from '#naval';
import { scaled } from './support/scale.js';

/** The least CPU time of several runs, in microseconds for each of `count` things. */
function microsecondsEach(count, work) {
  const runs = Array.from({ length: 5 }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / count;
  });
  return Math.min(...runs);
}

const print = (label, microseconds) =>
  console.log(`${label.padEnd(62)}${microseconds.toFixed(2).padStart(6)} µs`);

let seed = 1;
const random = (low, high) => low + ((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * (high - low);

const boxes = {
  'anywhere at sea or ashore': [-70, 80, -180, 180],
  'European waters': [30, 66, -15, 36],
  'North American east coast (the longest boundary)': [22, 60, -98, -45],
};
for (const [label, [south, north, west, east]] of Object.entries(boxes)) {
  const points = Array.from({ length: 200_000 }, () => [random(south, north), random(west, east)]);
  const time = microsecondsEach(points.length, () =>
    points.forEach(([lat, lon]) => builtInAtlas.watersAt(lat, lon)),
  );
  print(`Area of a position, ${label}`, time);
}

const places = (...pairs) => pairs.map(([lat, lon]) => ({ lat, lon }));
const ROTTERDAM_TO_NEW_YORK = places(
  [51.95, 4.14],
  [51.1, 1.6],
  [50.2, -1],
  [49.3, -6],
  [42, -50],
  [40.4, -69.5],
  [40.5, -73.9],
);
const SINGAPORE_TO_COLOMBO = places([1.26, 103.84], [6.2, 95.2], [5.7, 80.5], [6.95, 79.84]);

/** Passages to and fro at 15 knots with a fix every ten minutes, changing fuel near each area if she must. */
function logOf({ route, sulphurPercent, planned }) {
  const entries = [];
  let at = Date.parse('2025-06-01');
  const log = (type, data) =>
    entries.push({ id: `e${entries.length}`, sequence: entries.length, at: (at += 1), type, data });
  const size = { grossTonnage: 9000, lengthM: 120, breadthM: 20, depthM: 12 };
  log('vessel.registered', {
    name: 'Bench',
    flag: 'MT',
    type: 'container',
    keelLaidOn: '2012-03-01',
    ...size,
  });
  log('engine.registered', { engine: 'ME', powerKw: 9000, ratedRpm: 110, certifiedNoxGKwh: 13 });
  log('fuel.delivered', { bdn: 'sea', massT: 1e6, sulphurPercent });
  log('fuel.delivered', { bdn: 'area', massT: 1e6, sulphurPercent: 0.08 });
  let inUse;
  for (let waypoints = route; entries.length < scaled(40_000); waypoints = waypoints.toReversed()) {
    const fixes = waypoints.slice(1).flatMap((to, index) => {
      const count = Math.round(rhumbLine.distanceNm(waypoints[index], to) / 2.5);
      return Array.from({ length: count }, (_, step) =>
        rhumbLine.between(waypoints[index], to, step / count),
      );
    });
    const inArea = fixes.map(({ lat, lon }) =>
      builtInAtlas.watersAt(lat, lon).within.some(({ sulphurLimits }) => sulphurLimits[0].from <= at),
    );
    if (planned) log('passage.planned', { waypoints, speedKn: 15, consumptionTPerDay: 30 });
    log('voyage.departed', { port: 'XXAAA', ...fixes[0] });
    fixes.forEach((fix, index) => {
      at += 10 * MINUTE;
      log('position.reported', fix);
      const toBdn = inArea[index] || inArea[index + 6] ? 'area' : 'sea';
      if (toBdn !== inUse) log('fuel.changeover-completed', { toBdn: (inUse = toBdn), ...fix });
      if (index % 144 === 0) log('fuel.consumed', { massT: 30 });
    });
    log('voyage.arrived', { port: 'XXBBB', ...waypoints.at(-1) });
  }
  return entries;
}

// The same rulebook without this topic's rules and folds gives what the engine and the others cost.
const without = new Rulebook(
  rulebook.topics
    .filter((topic) => topic !== airTopic)
    .map((topic) => ({ ...topic, rules: topic.rules.filter((rule) => rule.id !== 'log.reference') })),
  rulebook.scope,
);

const trades = {
  'Rotterdam to New York on 0.08%': { route: ROTTERDAM_TO_NEW_YORK, sulphurPercent: 0.08 },
  'Singapore to Colombo on 0.47%': { route: SINGAPORE_TO_COLOMBO, sulphurPercent: 0.47 },
  'Rotterdam to New York on 0.47%, by course': { route: ROTTERDAM_TO_NEW_YORK, sulphurPercent: 0.47 },
  'Rotterdam to New York on 0.47%, by plan': {
    route: ROTTERDAM_TO_NEW_YORK,
    sulphurPercent: 0.47,
    planned: true,
  },
};
for (const [label, trade] of Object.entries(trades)) {
  const entries = logOf(trade);
  const costWith = (book) =>
    microsecondsEach(entries.length, () => Timeline.begin(book, entries[0]).apply(entries));
  print(`Air rules for an entry, ${label}`, costWith(rulebook) - costWith(without));
}
