import { entriesOf } from '#events';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { addMonths, Rulebook, Timeline } from '../../../engine/index.js';
import { shipTopic } from '../../../ship/index.js';
import { cargoShip, given } from '../../../testing/given.js';
import { surveysTopic } from '../index.js';
import { issued, surveyed } from '../testing/rows.js';

/** Most of the days drawn are month ends, and many are in a leap year's February. */
const anyDay = fc
  .record({
    year: fc.oneof(fc.integer({ min: 2010, max: 2105 }), fc.constantFrom(2028, 2032, 2100, 2104)),
    month: fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constantFrom(2, 5, 11)),
    day: fc.oneof(fc.integer({ min: 1, max: 31 }), fc.integer({ min: 28, max: 31 })),
  })
  .map((fields) => Temporal.PlainDate.from(fields, { overflow: 'constrain' }));

const start = (day) => day.toZonedDateTime('UTC').epochMilliseconds;
const end = (day) => start(day.add({ days: 1 }));
const rulebook = new Rulebook([surveysTopic, shipTopic([])]);

/** Every change in the two rules' statuses, found by following the engine's own review instants. */
function changesOf(ship, until) {
  const entries = entriesOf(ship.log);
  const timeline = Timeline.begin(rulebook, entries[0]).apply(entries.splice(0, 2));
  const changes = { 'survey.window': [], 'certificate.validity': [] };
  while (timeline.now < until) {
    for (const [rule, seen] of Object.entries(changes)) {
      const found = timeline.findings.filter(
        (finding) => finding.rule === rule && finding.subject === 'iapp',
      );
      expect(found).toHaveLength(1);
      if (found[0].status !== seen.at(-1)?.[1]) seen.push([timeline.now, found[0].status]);
    }
    const next = Math.min(timeline.nextReviewAt ?? until, until);
    if (entries[0]?.at <= next) timeline.apply(entries.splice(0, 1));
    else timeline.advanceTo(next);
  }
  return changes;
}

describe('for any expiry date', () => {
  it('adds months as Temporal does', () => {
    const property = fc.property(anyDay, fc.integer({ min: -130, max: 130 }), (day, months) => {
      expect(addMonths(day.toString(), months)).toBe(day.add({ months }).toString());
    });
    fc.assert(property, { numRuns: 2000, seed: 1 });
  });

  it('has one status at every instant of the term, changing exactly at the windows’ edges', () => {
    // Each survey is held on its window's first day, its last, or up to 100 days late.
    const timing = fc.oneof(fc.constantFrom('first', 'last'), fc.integer({ min: 1, max: 100 }));
    const property = fc.property(
      anyDay,
      fc.array(timing, { minLength: 4, maxLength: 4 }),
      (expiry, timings) => {
        const issue = expiry.subtract({ years: 5 });
        const rows = [issued('iapp', issue.toString(), expiry.toString(), { at: issue.toString() })];
        const window = [[start(issue), 'ok']];
        const validity = [[start(issue), 'ok']];
        timings.forEach((when, index) => {
          const anniversary = expiry.subtract({ years: 4 - index });
          const [opens, closes] = [anniversary.subtract({ months: 3 }), anniversary.add({ months: 3 })];
          const held = { first: opens, last: closes }[when] ?? closes.add({ days: when });
          const heldAt = start(held) + 10 * 3_600_000;
          rows.push(surveyed('iapp', index === 2 ? 'intermediate' : 'annual', held.toString()));
          const lapse = typeof when === 'number' ? [[end(closes), 'breach']] : [];
          window.push([start(opens), 'due'], ...lapse, [heldAt, 'ok']);
          if (lapse.length > 0) validity.push(...lapse, [heldAt, 'ok']);
        });
        const ending = [
          [start(expiry.subtract({ months: 3 })), 'due'],
          [end(expiry), 'breach'],
        ];

        expect(changesOf(given(cargoShip, ...rows), end(expiry.add({ years: 1 })))).toEqual({
          'survey.window': [...window, ...ending],
          'certificate.validity': [...validity, ...ending],
        });
      },
    );
    fc.assert(property, { numRuns: 150, seed: 1 });
  });
});
