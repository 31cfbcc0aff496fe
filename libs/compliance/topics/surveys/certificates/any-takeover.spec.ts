import { entriesOf } from '#events';
import fc from 'fast-check';
import { addDays, addMonths, Rulebook, startOf, Timeline } from '../../../engine/index.js';
import { shipTopic } from '../../../ship/index.js';
import { cargoShip, given } from '../../../testing/given.js';
import { surveysTopic } from '../index.js';
import { issued, surveyed } from '../testing/rows.js';

const rulebook = new Rulebook([surveysTopic, shipTopic([])]);

it('finds nothing amiss with a lawful certificate, on whatever day she joins with its last endorsement', () => {
  const life = fc.record({
    expiry: fc.nat(1460).map((days) => addDays('2028-01-01', days)),
    offsets: fc.array(fc.integer({ min: -88, max: 88 }), { minLength: 4, maxLength: 4 }),
    intermediateAt: fc.constantFrom(1, 2),
    joinsAfterDays: fc.nat(1800),
    kindIsStated: fc.boolean(),
    trueTimes: fc.boolean(),
  });
  const property = fc.property(life, ({ expiry, offsets, intermediateAt, ...joining }) => {
    const issuedOn = addMonths(expiry, -60);
    const joinsOn = addDays(issuedOn, joining.joinsAfterDays + 1);
    const surveys = offsets.map((days, index) => ({
      on: addDays(addMonths(expiry, 12 * (index - 4)), days),
      survey: index === intermediateAt ? 'intermediate' : 'annual',
    }));
    const last = surveys.findLast(({ on }) => on < joinsOn);
    const typed = joining.trueTimes ? {} : { at: joinsOn };
    const { log } = given(
      { ...cargoShip, recordFrom: joinsOn },
      issued('iapp', issuedOn, expiry, typed),
      ...(last ? [surveyed('iapp', joining.kindIsStated ? last.survey : 'endorsement', last.on, typed)] : []),
      ...surveys.filter(({ on }) => on >= joinsOn).map(({ on, survey }) => surveyed('iapp', survey, on)),
    );

    const entries = entriesOf(log);
    const past = entries.filter(({ at }) => at <= startOf(joinsOn));
    const timeline = Timeline.begin(rulebook, entries[0]).apply(past).advanceTo(startOf(joinsOn));
    const unknown = timeline.findings.filter(
      ({ subject, status }) => subject === 'iapp' && status === 'unknown',
    );
    expect(unknown).toEqual([]);
    timeline.apply(entries.slice(past.length)).advanceTo(startOf(expiry));
    const episodes = [...timeline.takeEndedEpisodes(), ...timeline.openEpisodes];
    expect(episodes.flatMap(({ breaches }) => breaches)).toEqual([]);
  });
  fc.assert(property, { numRuns: 300, seed: 1 });
});
