import type { DataOf } from '#events';
import { byFishingLength, freeingPortsM2 } from '#naval';
import { derived, rule } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { declareAgain, declared } from './declarations.js';
import { atLeast, DECLARED_REACH, judge } from './requirement.js';

const fishing = declared('fishing.declared');

/** The Code's chapter 7 begins at 12 m. */
const deck = derived(({ read }) => {
  const { type, lengthM } = read(particulars);
  const [standing] = read(fishing);
  return standing && type === 'fishing' && lengthM >= 12 ? { standing, lengthM } : undefined;
});

export const freeingPorts = rule({
  id: 'freeing-ports.area',
  title: { en: 'Freeing ports', zh: '排水舷口面积' },
  citation: 'IS Code B/7.8.3',
  test: 'On a fishing vessel from 12 m, each side of a well has ports of K times its length, which counts up to 0.7 L. K runs from 0.035 at 12 m to 0.07 at 24 m, with 0.004 more for each 0.1 m of bulwark over 1.2 m, and less under 0.9 m. On a superstructure half will do, or 75% if it is fished from.',
  reach: DECLARED_REACH,
  gaps: 'More area for want of sheer is for her authority to set.',
  assess(view) {
    const given = view.read(deck);
    return given?.standing.wells?.map((well, index) =>
      judge(view, {
        subject: well.well ?? String(index + 1),
        checks: [atLeast('portsM2', well.portsM2, freeingPortsM2(given.lengthM, well), 'm²')],
        evidence: [given.standing.entry],
        actions: [declareAgain('fishing.declared', given.standing, ['wells'])],
      }),
    );
  },
});

type Coaming = NonNullable<DataOf<'fishing.declared'>['coamings']>[number];
type Height = readonly [at12Mm: number, at24Mm: number, onSuperstructureMm: number];

/** What is required, and how far her authority may lower it. */
// prettier-ignore
const heights: Record<Coaming['kind'], { citation: string; required: Height; lowest?: Height }> = {
  hatch: { citation: 'IS Code B/7.1.3.8', required: [300, 600, 300] },
  'door-sill': { citation: 'IS Code B/7.3.4', required: [300, 600, 300], lowest: [150, 380, 150] },
  ventilator: { citation: 'IS Code B/7.7.3.2', required: [760, 760, 450] },
  'air-pipe': { citation: 'IS Code B/7.7.3.5', required: [760, 760, 450] },
};

export const fishingCoamings = rule({
  id: 'fishing.coamings',
  title: { en: 'Coamings and sills', zh: '围板与门槛高度' },
  citation: 'IS Code B/7.1.3.8, 7.3.4, 7.7.3',
  test: 'On a fishing vessel from 12 m to under 24 m, hatch coamings and door sills stand 300 mm at 12 m to 600 mm at 24 m, and 300 mm on a superstructure; ventilators and air pipes 760 mm, and 450 mm on a superstructure. A lower height that her authority approved stands, for a sill down to 150 mm at 12 m and 380 mm at 24 m.',
  reach: DECLARED_REACH,
  gaps: 'No height may be lowered on the way into a machinery space, which is not checked. Vessels from 24 m are not judged.',
  assess(view) {
    const given = view.read(deck);
    if (!given || given.lengthM >= 24) return undefined;
    const { standing, lengthM } = given;
    return standing.coamings?.map(
      ({ opening, kind, heightMm, onDeck = 'working-deck', approvedMm = Infinity }) => {
        const { citation, required, lowest = [0, 0, 0] } = heights[kind];
        const here = ([at12, at24, above]: Height) =>
          onDeck === 'superstructure-deck' ? above : byFishingLength(lengthM, at12, at24);
        const leastMm = Math.min(here(required), Math.max(approvedMm, here(lowest)));
        return judge(view, {
          subject: opening,
          citation,
          checks: [atLeast('heightMm', heightMm, leastMm, 'mm')],
          evidence: [standing.entry],
          actions: [declareAgain('fishing.declared', standing, ['coamings'])],
        });
      },
    );
  },
});
