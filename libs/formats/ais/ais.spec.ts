import fc from 'fast-check';
import { example, read, serverWith, VESSEL as vessel } from '../testing/reading.js';
import { thinned } from './track.js';

const noaa = (rows) =>
  `MMSI,BaseDateTime,LAT,LON\n${rows.map(([minute, lat, lon, mmsi = 1]) => `${mmsi},${new Date(Date.UTC(2026, 2, 1, 0, minute)).toISOString().slice(0, 19)},${lat},${lon}`).join('\n')}`;
const checked = (start, body) =>
  `${start}${body}*${[...body]
    .reduce((sum, each) => sum ^ each.charCodeAt(0), 0)
    .toString(16)
    .padStart(2, '0')}`;

describe('AIS', () => {
  it('keeps the fixes either side of 5° W, where the North Sea area ends, and counts the rest', async () => {
    const { data, dropped } = await read(example('12-ais.nmea'), { every: 1440 });
    expect(data.map(({ lon }) => lon)).toEqual([-4.94, -4.988, -5.004, -5.052]);
    expect(dropped).toEqual({
      'AIS positions "not available"': 1,
      'AIS fixes after an impossible jump': 1,
      'AIS fixes thinned out': 2,
    });
  });

  it('keeps the crossing of an imported area', async () => {
    const square = [
      [
        [
          [60.025, 9],
          [61, 9],
          [61, 11],
          [60.025, 11],
          [60.025, 9],
        ],
      ],
    ];
    const text = noaa([0, 1, 2, 3, 4, 5].map((n) => [n, 10, 60 + n / 100]));
    const { data } = await read(text, {}, serverWith([{ vessel, mmsi: '000000001' }], [], [square]));
    expect(data.map(({ lon }) => lon)).toEqual([60, 60.02, 60.03, 60.05]);
  });

  it("takes the time from the receiver's own sentences, and drops what is damaged or comes before", async () => {
    const [first, second] = example('12-ais.nmea').match(/!.*/g);
    const rmc = checked('$', 'GPRMC,235950.00,A,,,,,,,140326,,,A');
    const zda = checked('$', 'GPZDA,000410.00,15,03,2026,,');
    const { events, dropped } = await read(
      [first, rmc, first, first.replace(',A,', ',B,'), zda, second].join('\r\n'),
      { vessel },
    );
    expect(events.map(({ occurredAt }) => occurredAt)).toEqual([
      '2026-03-14T23:59:50Z',
      '2026-03-15T00:04:10Z',
    ]);
    expect(dropped).toEqual({ 'AIS fixes with no time': 1, 'damaged NMEA lines': 1 });
  });

  it('drops a wild first fix and one after a silence, in any order of rows, and crosses the date line', async () => {
    const rows = [
      [0, 40, 40],
      [1, 10, 179.99],
      [2, 10, 179.995],
      [3, 10, -179.999],
      [4, 10, -179.995],
      [9000, 12, -170],
      [9001, 10, -179],
      [9002, 10, -179],
    ];
    for (const ordered of [rows, rows.toReversed()]) {
      const { data } = await read(noaa(ordered), { vessel, every: 0 });
      expect(data.map(({ lon }) => lon)).toEqual([179.99, 179.995, -179.999, -179.995, -179, -179]);
    }
  });

  it('asks which ship is meant', async () => {
    const text = noaa([
      [0, 10, 10, 111111111],
      [0, 20, 20, 222222222],
    ]);
    expect((await read(text, { vessel })).faults).toEqual([
      expect.stringMatching(/111111111, 222222222.*--mmsi/),
    ]);
    expect((await read(text, { vessel, mmsi: '222222222' })).data).toEqual([{ lat: 20, lon: 20 }]);
  });

  it("does not give one ship's track to another", async () => {
    expect((await read(example('14-ais-noaa.csv'), { vessel })).events).toEqual([]);
  });

  it('never thins away a crossing', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 900 }), fc.constantFrom('', '', '', 'a', 'b'))),
        (steps) => {
          let at = 0;
          const fixes = steps.map(([seconds, area]) => ({ at: (at += seconds * 1000), area }));
          const crossings = (track) =>
            track.flatMap((fix, index) =>
              index > 0 && fix.area !== track[index - 1].area ? [[track[index - 1], fix]] : [],
            );
          expect(crossings([...thinned(fixes, 3_600_000, ({ area }) => area)])).toEqual(crossings(fixes));
        },
      ),
      { seed: 8 },
    );
  });
});
