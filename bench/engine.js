// The processor's time for an entry, through every rule, with no database: the floor under a rebuild.
import { rulebook, Timeline } from '#compliance';
import { entriesOf, logsOf } from '#events';
import { historyOf } from './support/fleet.js';
import { scaled } from './support/scale.js';

const logs = Array.from({ length: scaled(40) }, (_, ship) => {
  const [log] = logsOf(historyOf(ship, 5000, Date.now())).values();
  return entriesOf(log);
});
const count = logs.reduce((sum, entries) => sum + entries.length, 0);

const began = process.cpuUsage();
for (const entries of logs) Timeline.begin(rulebook, entries[0]).apply(entries);
const { user, system } = process.cpuUsage(began);
console.log(
  `${rulebook.rules.length} rules, ${count} entries: ${((user + system) / count).toFixed(1)} µs each`,
);
