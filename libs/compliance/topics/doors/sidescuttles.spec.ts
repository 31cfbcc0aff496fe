import { box, boxBooklet, cargoFor } from '../../../naval/intact/testing/box.js';
import { cargoShip, given } from '../../testing/given.js';

const loading = ['2026-02-01', 'loading.recorded', { weights: [cargoFor()] }];

/** The box floats at 10 m and is 20 m broad, so a sill must stand at 10 + 1.4 + 0.5 = 11.9 m. */
const statusOfFirst = (sidescuttles, loadings = [loading]) =>
  given(
    { ...cargoShip, ...box },
    ['2026-01-01', 'booklet.approved', boxBooklet],
    ...loadings,
    ...sidescuttles.map((more, n) => [
      '2026-01-01',
      'door.registered',
      { door: `s${n}`, kind: 'sidescuttle', ...more },
    ]),
    ['2026-02-02', 'voyage.departed', { port: 'NLRTM' }],
    ['2026-02-03', 'door.opened', { door: 's0' }],
  )
    .at('2026-02-04')
    .status('door.closed-at-sea', 's0');

describe('a sidescuttle at sea', () => {
  it('may be open with its sill 1.4 m plus 2.5% of the breadth above the water, and no lower', () => {
    expect([11.9, 11.89].map((sillHeightM) => statusOfFirst([{ sillHeightM }]))).toEqual(['ok', 'breach']);
  });

  it('must be shut for a low sill in its own between-decks, but not in another', () => {
    const beside = (tweenDeck) =>
      statusOfFirst([
        { sillHeightM: 13, tweenDeck: 'A' },
        { sillHeightM: 11, tweenDeck },
      ]);
    expect([beside('A'), beside('B')]).toEqual(['breach', 'ok']);
  });

  it('must be shut where the draught at departure is not known', () => {
    expect(statusOfFirst([{ sillHeightM: 13 }], [['2026-02-02T01:00', ...loading.slice(1)]])).toBe('breach');
  });
});
