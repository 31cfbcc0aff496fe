import fs from 'node:fs';
import { boxBooklet } from '../../naval/intact/testing/box.js';
import { assess, rulebook } from '../index.js';
import { cargoShip, given, utc, VESSEL } from '../testing/given.js';
import { follow } from './testing/follow.js';

/**
 * A line is a short log that puts a rule in trouble: one for each entry that the rule can offer first. `ship`, and a
 * booklet, give only what differs from the usual one, with null for what she lacks. `typed` fills blanks that
 * only this case can, and `dated` is when it happened, where the finding asks for a forgotten entry.
 */
const troubles = fs
  .readFileSync('libs/compliance/actions/testing/troubles.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const over = (usual, changes) =>
  Object.fromEntries(Object.entries({ ...usual, ...changes }).filter(([, value]) => value !== null));

describe('the first action of a finding', () => {
  it.each(troubles.map((trouble, index) => [trouble.rule, trouble.status, index + 1, trouble]))(
    'settles %s when %s (line %i)',
    (rule, status, _, { ship, rows, subject = null, at, typed, dated }) => {
      const { events, log } = given(
        over(cargoShip, ship),
        ...rows.map(([time, type, data]) => [
          time,
          type,
          type === 'booklet.approved' ? over(boxBooklet, data) : data,
        ]),
      );
      const now = Date.parse(utc(at));
      expect(assess(VESSEL, log, now).findings).toContainEqual(
        expect.objectContaining({ rule, subject, status }),
      );
      expect(
        follow(
          events.filter(({ occurredAt }) => Date.parse(occurredAt) <= now),
          { rule, subject, typed, dated: dated && Date.parse(utc(dated)) },
          now,
        ),
      ).toBeUndefined();
    },
  );

  it('is followed for every rule', () => {
    const rules = rulebook.topics.flatMap((topic) => topic.rules.map(({ id }) => id));
    expect(rules.filter((id) => !troubles.some(({ rule }) => rule === id))).toEqual([]);
  });
});
