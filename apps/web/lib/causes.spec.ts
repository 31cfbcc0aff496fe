import { byCause, withoutHeading } from './causes.js';

const finding = (rule, status, cause) => ({
  rule,
  subject: null,
  status,
  cause: cause && { rule: cause, subject: null },
});
const linesOf = (...findings) =>
  [...byCause(findings)].map(([root, rest]) => [root, ...rest].map(({ rule }) => rule).join(' '));

it('folds a chain of causes into one line', () => {
  expect(
    linesOf(finding('c', 'unknown', 'b'), finding('b', 'unknown', 'a'), finding('a', 'unknown')),
  ).toEqual(['a c b']);
});

it('never hides a finding under a milder one, a missing one or itself', () => {
  expect(linesOf(finding('a', 'due'), finding('b', 'breach', 'a'), finding('c', 'due', 'gone'))).toEqual([
    'a',
    'b',
    'c',
  ]);
  expect(linesOf(finding('a', 'due', 'b'), finding('b', 'due', 'a'), finding('c', 'due', 'a'))).toEqual([
    'a',
    'b',
    'c',
  ]);
});

it.each([
  ['Fire drill: none on record.', 'Fire drill', 'None on record.'],
  ['Heel in a turn is 10.9°.', 'Heel in a turn', '10.9°.'],
  ['回航时的横倾角为 10.9°。', '回航时的横倾角', '10.9°。'],
  ['Incinerator No. 1 lacks a manual.', 'Incinerator', 'Incinerator No. 1 lacks a manual.'],
])('shows %s under its heading', (message, heading, shown) => {
  expect(withoutHeading(message, [null, heading])).toBe(shown);
});
