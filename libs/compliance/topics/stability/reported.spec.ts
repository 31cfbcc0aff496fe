import { kmAt } from '../../../naval/intact/testing/box.js';
import { arrived, boxAfter, departed, loaded } from './testing/box-ship.js';

const minimumGm = [
  { draughtM: 6, gmM: 2 },
  { draughtM: 11, gmM: 1 },
];
const limits = (more = {}) => ['stability-limits.approved', { summerDraughtM: 10.8, minimumGm, ...more }];
const results = (more = {}) => [
  'stability.reported',
  { draughtAftM: 10.5, draughtForwardM: 9.5, gmM: 1.5, ...more },
];
const level = (draughtM) => ({ draughtAftM: draughtM, draughtForwardM: draughtM });
const after = (...events) => boxAfter(events, { booklet: null, ship: { keelLaidOn: '2021-01-01' } });
const troubles = ({ report }) =>
  report.findings
    .filter(({ rule, status, cause }) => rule.startsWith('stability.') && status !== 'ok' && !cause)
    .map(({ rule, status }) => `${rule.slice('stability.'.length)} ${status}`);

test('results are judged against her limits, with no tables', () => {
  const ship = after(
    limits(),
    results({ shearPercent: 60, bendingPercent: -80, criteriaMet: true }),
    departed(),
  );
  expect(troubles(ship)).toEqual([]);
  expect(ship.finding('stability.damage-gm').values.limit).toBeCloseTo(1.2, 9);
  expect(ship.report.loadingComputer.loadLine).toMatchObject({ draughtM: 10, limitM: 10.8 });
});

test.each([
  [{ gmM: 1.1 }, ['damage-gm breach']],
  [level(10.9), ['load-line breach']],
  [{ ...level(10.9), waterDensityTM3: 1.01 }, []],
  [{ bendingPercent: -104 }, ['bending-moment breach']],
  [{ shearPercent: 90, harbourOnly: true }, ['shear-force unknown']],
  [{ criteriaMet: false }, ['loading-computer breach']],
  [level(5), ['damage-gm unknown']],
])('sailing on %j gives %j', (more, found) => {
  expect(troubles(after(limits(), results(more), departed()))).toEqual(found);
});

test('a curve of KG needs her KG', () => {
  const byKg = limits({ minimumGm: undefined, maximumKg: [8, 11].map((draughtM) => ({ draughtM, kgM: 7 })) });
  const statusWith = (kgM) => after(byKg, results({ kgM })).status('stability.damage-gm');
  expect([undefined, 6.9, 7.1].map(statusWith)).toEqual(['unknown', 'ok', 'breach']);
});

test('what is missing is asked for in one line, and a negative GM needs no limits', () => {
  expect(after(limits()).finding('stability.condition').actions[0].type).toBe('stability.reported');
  expect(after(results()).finding('stability.condition').actions[0].type).toBe('stability-limits.approved');
  expect(troubles(after(results()))).toEqual(['condition unknown']);
  expect(after(results({ gmM: -0.1 })).status('stability.gm')).toBe('breach');
});

test.each([
  ['the next departure', [departed(), arrived(), departed('KRINC')]],
  ['cargo', [['cargo.discharged', { name: 'Coal' }]]],
  ['ballast', [['ballast.moved', { fromTank: 'A', volumeM3: 400 }]]],
  ['bunkers', [['fuel.delivered', { bdn: 'B', massT: 400 }]]],
])('results are outdated by %s', (_, events) => {
  const { status } = after(limits(), results({ bendingPercent: 50 }), ...events);
  const rules = ['gm', 'damage-gm', 'load-line', 'bending-moment'];
  expect(rules.map((rule) => status(`stability.${rule}`))).toEqual(rules.map(() => 'unknown'));
});

test('the marks check the results', () => {
  const marks = (draughtM) => ['draughts.observed', level(draughtM)];
  expect(troubles(after(limits(), results(), marks(10.03)))).toEqual([]);
  expect(troubles(after(limits(), results(), marks(10.4)))).toEqual(['observed-draughts due']);
  expect(troubles(after(limits(), results(), marks(11), results()))).toEqual(['observed-draughts breach']);
});

test('results just after a loading check it, and later ones replace it', () => {
  const both = (gmM, hours) => boxAfter([loaded(), results({ gmM })], { hours });
  expect([kmAt(10) - 7, 2].map((gmM) => both(gmM, 1).status('stability.loading-computer'))).toEqual([
    'ok',
    'due',
  ]);
  expect(both(2, 1).finding('stability.gm').values.actual).toBeCloseTo(kmAt(10) - 7, 6);
  expect(both(2, 12).finding('stability.gm').values.actual).toBe(2);
});
