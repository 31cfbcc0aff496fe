// The subdivision index of a ferry, and what her doors cost. Run `npm run build` first.
import { ferrySubdivision } from '#demo';
import { analyseSubdivision, answerFloodings, indexWithDoors } from '#naval';
import { inThread } from '../dist/apps/server/projection/calculations/in-thread.js';
import { millisecondsOf } from './support/measure.js';

const hull = { lengthM: 160, breadthM: 26, depthM: 14.5, fullness: 0.68, stations: 44, waterlines: 15 };
const ferry = {
  ship: {
    kind: 'ro-ro-passenger',
    edition: 2020,
    lengthM: 160,
    breadthM: 26,
    passengers: 1200,
    persons: 1280,
  },
  subdivision: ferrySubdivision({ hull, deepestM: 6.2, lightM: 5, kgM: 11 }, 8.8),
};
const { subdivision } = ferry;
const loading = subdivision.conditions.deepest;
const doors = Array.from({ length: 12 }, (_, i) => [`Compartment ${i + 2}`, `Compartment ${i + 3}`]);

function timed(what, work, describe) {
  const [started, cpu] = [performance.now(), process.cpuUsage()];
  const result = work();
  const { user, system } = process.cpuUsage(cpu);
  const [wallS, cpuS] = [(performance.now() - started) / 1e3, (user + system) / 1e6];
  console.log(`${what}: ${wallS.toFixed(2)} s (CPU ${cpuS.toFixed(2)} s); ${describe(result)}`);
}

console.log(
  `A ferry of ${subdivision.hull.triangles.length} triangles, ${subdivision.zonesM.length - 1} zones and ${subdivision.rooms.length} rooms, on one thread`,
);
timed(
  'Index, with regulations 8, 9 and 12',
  () => analyseSubdivision(ferry),
  ({ required, indices: [{ attained, conditions }] }) =>
    `A ${attained}, R ${required}, ${conditions.flatMap(({ cases }) => cases).length} cases`,
);
const order = { name: 'subdivision.analysis', input: JSON.stringify(ferry) };
const onItsThread = await millisecondsOf(() => inThread(order, () => {}, new AbortController().signal));
console.log(`The same as the server runs it, on a new thread: ${(onItsThread / 1e3).toFixed(2)} s`);
// With one opening gone her two sides differ, and neither can answer for the other.
timed(
  'The same, were she not symmetrical',
  () =>
    analyseSubdivision({
      ...ferry,
      subdivision: { ...subdivision, openings: subdivision.openings.slice(1) },
    }),
  ({ indices: [{ attained }] }) => `A ${attained}`,
);
timed(
  'One open door, from nothing',
  () => indexWithDoors({ ...ferry, loading, trials: [[], [doors[4]]] }),
  ({ trials: [closed, open] }) => `index ${closed.index} closed, ${open.index} open`,
);
timed(
  `Ranking ${doors.length} doors`,
  () => indexWithDoors({ ...ferry, loading, trials: [[], ...doors.map((door) => [door])] }),
  ({ trials }) => `the dearest leaves ${Math.min(...trials.map(({ index }) => index))}`,
);
timed(
  'One flooding question',
  () => answerFloodings({ ...ferry, loading, floodings: [['Wing 7 S', 'Compartment 7', 'Vehicle deck']] }),
  ([{ s }]) => `s ${s}`,
);
