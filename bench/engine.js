// What the engine costs with every rule and no database: the floor under a rebuild, an alert, a past fleet list and memory.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { rulebook, Timeline } from '#compliance';
import { entriesOf, logsOf } from '#events';
import { historyOf } from './support/fleet.js';
import { scaled } from './support/scale.js';

const MINUTE = 60_000;
const SKIMMED = 25;
const POSITIONS = 20;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function heapBytes() {
  collect();
  return process.memoryUsage().heapUsed;
}

/** Processor time, the collector's and the compiler's included. */
function microsecondsOf(work) {
  const began = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(began);
  return user + system;
}

/** Parsed anew, as if read from the database, so that no two ships share an object. */
const asStored = (value) => JSON.parse(JSON.stringify(value));

const spent = { replay: 0, skim: 0, live: 0 };
const ships = scaled(500);
const snapshots = [];
let entryCount = 0;

for (let ship = 0; ship < ships; ship++) {
  const [log] = logsOf(historyOf(ship, 1000, Date.now())).values();
  const entries = entriesOf(asStored(log));
  const cutAt = entries.at(-SKIMMED - 1).at;
  const [earlier, latest] = [entries.filter(({ at }) => at <= cutAt), entries.filter(({ at }) => at > cutAt)];
  const timeline = Timeline.begin(rulebook, entries[0]);
  spent.replay += microsecondsOf(() => timeline.apply(earlier));
  const stored = asStored(timeline.snapshot());
  spent.replay += microsecondsOf(() => timeline.apply(latest));
  spent.skim += microsecondsOf(() => Timeline.skim(rulebook, stored, latest, timeline.now).findings);
  snapshots.push(timeline.snapshot());
  entryCount += entries.length;
}

function reportPosition(snapshot) {
  const { lat, lon } = snapshot.states.position;
  const at = snapshot.at + MINUTE;
  const entry = { id: `p${at}`, sequence: 0, type: 'position.reported', at, data: { lat: lat + 0.003, lon } };
  const timeline = Timeline.resume(rulebook, snapshot).apply([entry]);
  return { snapshot: timeline.snapshot(), findings: timeline.advanceTo(at + 1).findings };
}

spent.live = microsecondsOf(() => {
  for (let round = 0; round < POSITIONS; round++)
    for (let ship = 0; ship < ships; ship++) snapshots[ship] = reportPosition(snapshots[ship]).snapshot;
});

const withFleet = heapBytes();
snapshots.length = 0;
const keptBytes = withFleet - heapBytes();

console.log(`${rulebook.rules.length} rules, ${ships} ships, ${entryCount} entries
An entry, in a replay: ${(spent.replay / entryCount).toFixed(1)} µs
A position, from a snapshot in memory to the next and its findings: ${(spent.live / ships / POSITIONS).toFixed(0)} µs
A ship's findings, from a stored snapshot and ${SKIMMED} entries: ${(spent.skim / ships / 1000).toFixed(2)} ms
A ship's snapshot in memory, with her booklet: ${(keptBytes / ships / 1024).toFixed(0)} KB`);
