import { cargoShip, given } from '../../testing/given.js';

const declaring = (ship, type, data) =>
  given({ ...cargoShip, ...ship }, ['2026-01-01', type, data]).at('2026-02-01');

describe('bilge pumping', () => {
  const pumping = (data, type = 'general-cargo') =>
    declaring({ type, lengthM: 120, breadthM: 20, depthM: 8 }, 'bilge.declared', {
      mainMm: 125,
      ...data,
    }).finding('bilge.pumping');

  it('follows from her dimensions', () => {
    expect(pumping({ pumpsM3H: [85, 85, 10] })).toMatchObject({
      status: 'ok',
      values: { mainMm: 122.4, pumpM3H: 84.7 },
    });
    const failing = [{ pumpsM3H: [200, 84] }, { pumpsM3H: [200] }, { pumpsM3H: [85, 85], mainMm: 100 }];
    expect(failing.map((data) => pumping(data).status)).toEqual(['due', 'due', 'due']);
  });

  it("takes a passenger ship's fourth pump from a numeral of 30", () => {
    const three = (pumpNumeral) => pumping({ pumpsM3H: [85, 85, 85], pumpNumeral }, 'passenger').status;
    expect([29, 30, undefined].map(three)).toEqual(['ok', 'due', 'unknown']);
  });
});

describe('a fishing vessel of 18 m', () => {
  const deck = (data) => declaring({ type: 'fishing', lengthM: 18 }, 'fishing.declared', data);

  it.each([
    [{ lengthM: 10, bulwarkM: 1.4 }, 0.605],
    [{ lengthM: 10, bulwarkM: 0.8 }, 0.485],
    [{ lengthM: 15, bulwarkM: 1 }, 0.6615],
    [{ lengthM: 10, bulwarkM: 1, onDeck: 'superstructure-deck' }, 0.2625],
  ])('frees the well %j through %d m²', (well, limit) => {
    expect(deck({ wells: [{ ...well, portsM2: 0.6 }] }).finding('freeing-ports.area', '1')).toMatchObject({
      status: limit > 0.6 ? 'due' : 'ok',
      values: { limit },
    });
  });

  it.each([
    [{ kind: 'hatch' }, 450],
    [{ kind: 'door-sill', approvedMm: 100 }, 265],
    [{ kind: 'ventilator' }, 760],
    [{ kind: 'air-pipe', onDeck: 'superstructure-deck' }, 450],
  ])('has %j standing %d mm', (coaming, limit) => {
    expect(
      deck({ coamings: [{ opening: 'A', heightMm: 450, ...coaming }] }).finding('fishing.coamings', 'A'),
    ).toMatchObject({
      status: limit > 450 ? 'due' : 'ok',
      values: { limit },
    });
  });
});
