import { barge, boxHull, cargo, degreesOf, liner, room, wallSidedTangent } from '../testing/barge.js';
import { answerFloodings } from './flooding.js';

function flood(plan, names, { ship = cargo, ...more } = {}) {
  const subdivision = barge(plan);
  const loading = subdivision.conditions.deepest;
  return answerFloodings({ ship, subdivision, loading, floodings: [names], ...more })[0];
}

const middle = (more) => room('middle', [40, 60, -10, 10, 0, 10], more);
const wing = (name, y1, y2) => room(name, [0, 100, y1, y2, 0, 10]);
const opening = (kind, yM, zM, rooms) => ({ opening: kind, kind, xM: 50, yM, zM, rooms });
const near = (value, digits = 3) => expect.closeTo(value, digits);

/** With 20 m lost amidships she is a box of 80 m at 6.25 m. */
const BM = 20 ** 2 / (12 * 6.25);
const gmWith = (kgM) => 6.25 / 2 + BM - kgM;
const gzWith = (kgM, tangent) => Math.sin(Math.atan(tangent)) * (gmWith(kgM) + (BM * tangent ** 2) / 2);

describe('a flooded box', () => {
  it('sinks level when flooded amidships, by the share of her waterplane that she loses', () => {
    const { final, gz, rooms } = flood({ rooms: [middle({ permeability: 0.85 })] }, ['middle']);
    const draughtM = (5 * 100) / (100 - 0.85 * 20);
    const bmM = 20 ** 2 / (12 * draughtM);
    const gmM = draughtM / 2 + bmM - 7;
    expect(final.position).toMatchObject({ draughtM: near(draughtM), trimM: 0, heelDeg: 0, gmM: near(gmM) });
    const heel = Math.PI / 12;
    expect(gz).toContainEqual({
      angleDeg: 15,
      gzM: near(Math.sin(heel) * (gmM + (bmM * Math.tan(heel) ** 2) / 2)),
    });
    expect(rooms[0]).toMatchObject({
      waterM3: near(0.85 * 400 * draughtM, 1),
      centreM: [50, 0, near(draughtM / 2)],
    });
  });

  it('trims by the head when flooded forward', () => {
    const { position } = flood({ rooms: [room('bow', [90, 100, -10, 10, 0, 10])] }, ['bow']).final;
    const meanM = 500 / 90;
    const bmM = 90 ** 2 / (12 * meanM);
    const tangent = wallSidedTangent(meanM / 2 + bmM - 7, bmM, 5);
    expect(position).toMatchObject({ trimM: near(100 * tangent), draughtM: near(meanM + 5 * tangent) });
  });

  it.each([
    ['starboard', 9.5, 10, 1],
    ['port', -10, -9.5, -1],
  ])('lists to %s when that wing is flooded', (side, y1, y2, sign) => {
    const answer = flood({ rooms: [wing('wing', y1, y2)] }, ['wing']);
    const draughtM = 100 / 19.5;
    const bmM = 19.5 ** 2 / (12 * draughtM);
    const heelDeg = degreesOf(wallSidedTangent(draughtM / 2 + bmM - 7, bmM, 0.25));
    expect(answer).toMatchObject({ side, final: { position: { heelDeg: near(sign * heelDeg, 2) } } });
  });

  it('lolls when her GM is gone, and a passenger ship then loses by K', () => {
    const plan = { rooms: [middle()], kgM: 8.55 };
    const { position, s, sMoment } = flood(plan, ['middle'], { ship: liner }).final;
    const heelDeg = degreesOf(Math.sqrt((-2 * gmWith(8.55)) / BM));
    expect(Math.abs(position.heelDeg)).toBeCloseTo(heelDeg, 1);
    const ofCurve = (Math.min(position.gzMaxM / 0.12, 1) * Math.min(position.rangeDeg / 16, 1)) ** 0.25;
    expect(s).toBeCloseTo(Math.sqrt((15 - heelDeg) / 8) * ofCurve * sMoment, 2);
  });

  it('sinks with too little buoyancy left, plunges when it is all at one end, and capsizes when top-heavy', () => {
    const fateOf = (x1, x2, kgM) => flood({ rooms: [room('r', [x1, x2, -10, 10, 0, 10])], kgM }, ['r']);
    expect(fateOf(20, 80, 7)).toMatchObject({ s: 0, final: { fate: 'sinks', position: null }, gz: [] });
    expect(fateOf(60, 100, 7)).toMatchObject({ s: 0, final: { fate: 'sinks' } });
    expect(fateOf(40, 60, 10)).toMatchObject({ s: 0, final: { fate: 'capsizes' } });
  });

  it.each([
    ['dry-cargo', 7, 0.7],
    ['dry-cargo', 6.2, 0.75],
    ['dry-cargo', 3, 0.95],
    ['ro-ro', 5.4, 0.9],
    ['stores', 3, 0.6],
    ['machinery', 7, 0.85],
  ])('takes %s at %d m as %d permeable', (use, draughtM, permeability) => {
    const at = (metres) => ({ draughtM: metres, kgM: 7 });
    const plan = { rooms: [middle({ use })], conditions: { deepest: at(7), partial: at(5.4), light: at(3) } };
    expect(flood(plan, ['middle'], { loading: at(draughtM) }).rooms[0].permeability).toBe(permeability);
  });

  it('takes a tank as full where flooding it would have steadied her', () => {
    const rooms = [wing('port', -10, -8.5), room('tank', [0, 100, 8.5, 10, 0, 10], { use: 'liquid' })];
    const answer = flood({ rooms }, ['port', 'tank'], { ship: liner });
    expect(answer.rooms[1]).toMatchObject({ room: 'tank', permeability: 0 });
    expect(answer.s).toBe(0);
  });

  it('floats an actual loading where its weight puts her, in fresh water too', () => {
    const loading = { displacementT: 10_000, lcgM: 50, tcgM: 0.1, kgM: 7, waterDensityTM3: 1 };
    const { intact, final } = flood({ rooms: [middle()] }, ['middle'], { loading });
    expect(intact.draughtM).toBe(5);
    expect(final.position.heelDeg).toBeCloseTo(degreesOf(wallSidedTangent(gmWith(7), BM, 0.1)), 2);
  });
});

describe('s', () => {
  const withOpening = (...args) => ({
    rooms: [middle(), room('dry', [0, 40, -10, 10, 0, 10])],
    kgM: 8,
    openings: [opening(...args)],
  });

  it('ends the range at an unprotected opening, on whichever side it is', () => {
    const expected = ((gzWith(8, 0.15) / 0.12) * (degreesOf(0.15) / 16)) ** 0.25;
    for (const yM of [10, -10]) {
      const { s, final, openings } = flood(withOpening('unprotected', yM, 7.75), ['middle']);
      expect(s).toBeCloseTo(expected, 3);
      expect(final).toMatchObject({
        criticalOpening: 'unprotected',
        position: { rangeDeg: near(degreesOf(0.15), 2) },
      });
      expect(openings[0]).toMatchObject({ freeboardM: 1.5, immersionDeg: near(degreesOf(0.15), 1) });
    }
  });

  it('is 0 if a weathertight opening is under the final waterline, and untouched if it dips only in the range', () => {
    expect(flood(withOpening('weathertight', 10, 6.2), ['middle']).s).toBe(0);
    expect(flood(withOpening('weathertight', 10, 6.3), ['middle']).s).toBe(1);
  });

  it.each([
    [['middle'], ['middle'], 1],
    [['dry'], ['middle'], 0],
    [['middle', 'dry'], ['middle'], 0],
    [['middle', 'dry'], [], 1],
  ])('with a sunken opening into %j and %j flooded is %d', (into, flooded, s) => {
    expect(flood(withOpening('unprotected', 0, 4, into), flooded).s).toBe(s);
  });

  it.each([
    ['passengers', {}, 0.075 * 900 * 0.45 * 20],
    ['survival craft', { survivalCraftMomentTm: 800 }, 800],
    ['wind', { superstructure: { areaM2: 4000, centreM: 22.5 } }, (120 * (4000 * 20 + 500 * 5)) / 9806],
  ])('allows for the heeling moment of %s', (_, more, momentTm) => {
    const ship = { ...liner, passengers: 900 };
    const { final } = flood({ ...withOpening('unprotected', 10, 7.75), ...more }, ['middle'], { ship });
    expect(final.sMoment).toBeCloseTo(((gzWith(8, 0.15) - 0.04) * 10_250) / momentTm, 2);
  });

  it.each([
    ['ro-ro-passenger', 2020, 'ro-ro', 0.2, 20],
    ['ro-ro-passenger', 2020, 'void', 0.12, 16],
    ['ro-ro-passenger', 2009, 'ro-ro', 0.12, 16],
    ['cargo', 2020, 'ro-ro', 0.12, 16],
  ])(
    'of a %s ship of %d with a %s space damaged aims at %d m and %d°',
    (kind, edition, use, gzM, rangeDeg) => {
      const plan = { ...withOpening('unprotected', 10, 7.75), rooms: [middle({ use, permeability: 1 })] };
      const { s } = flood(plan, ['middle'], { ship: { ...liner, kind, edition, passengers: 20 } });
      expect(s).toBeCloseTo(((gzWith(8, 0.15) / gzM) * (degreesOf(0.15) / rangeDeg)) ** 0.25, 3);
    },
  );
});

describe('cross-flooding', () => {
  const ducted = (widthM, equalisationS) => ({
    hull: boxHull(),
    kgM: 6,
    rooms: [wing('S', 10 - widthM, 10), wing('P', -10, widthM - 10)],
    connections: [{ rooms: ['S', 'P'], equalisationS }],
  });

  it('is instantaneous within a minute', () => {
    expect(flood(ducted(1.5, 60), ['S'], { ship: liner })).toMatchObject({ s: 1, stages: [] });
  });

  it('is judged at the start and at two steps, and fails a passenger ship that first heels past 15°', () => {
    const answer = flood(ducted(1.5, 300), ['S'], { ship: liner });
    const draughtM = 100 / 18.5;
    const bmM = 18.5 ** 2 / (12 * draughtM);
    const heels = answer.stages.map(({ position }) => position.heelDeg);
    expect(answer.stages.map(({ atS }) => atS)).toEqual([0, 100, 200]);
    expect(heels[0]).toBeCloseTo(degreesOf(wallSidedTangent(draughtM / 2 + bmM - 6, bmM, 0.75)), 2);
    expect(heels).toEqual(heels.toSorted((a, b) => b - a));
    expect(answer).toMatchObject({ s: 0, final: { s: 1, position: { heelDeg: 0 } } });
    expect(flood(ducted(1.5, 300), ['S']).s).toBe(1);
  });

  it('holds the water of a step as a weight with a free surface', () => {
    const rooms = [room('hit', [0, 100, -10, 10, 9.9, 10]), room('filling', [40, 60, -10, 10, 0, 9])];
    const plan = { rooms, connections: [{ rooms: ['hit', 'filling'], equalisationS: 300 }] };
    const { position } = flood(plan, ['hit'], { ship: liner }).stages[1];
    const waterM3 = (400 * 6.25) / 3;
    const draughtM = (10_000 + waterM3) / 2000;
    const kbM = (2000 * draughtM ** 2 - waterM3 ** 2 / 400) / 2 / 10_000;
    expect(position).toMatchObject({
      draughtM: near(draughtM),
      gmM: near(kbM + (80 * 8000) / 12 / 10_000 - 7),
    });
  });

  it('is judged as final at ten minutes if it takes longer', () => {
    expect(flood(ducted(1, 600), ['S'], { ship: liner }).s).toBe(1);
    const { s, stages } = flood(ducted(1, 6000), ['S'], { ship: liner });
    const { heelDeg } = stages.find(({ atS }) => atS === 600).position;
    expect(heelDeg).toBeGreaterThan(7);
    expect(s).toBeCloseTo(Math.sqrt((15 - heelDeg) / 8), 3);
  });

  it('gets no credit when it is through a door that may be shut', () => {
    const { connections, ...plan } = ducted(1.5, 0);
    const answer = flood(plan, ['S'], { ship: liner, openDoors: [['S', 'P']] });
    expect(answer).toMatchObject({ s: 0, rooms: [{ room: 'S' }, { room: 'P' }] });
  });
});
