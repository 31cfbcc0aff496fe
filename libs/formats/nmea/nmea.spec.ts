import fc from 'fast-check';
import { faultsInEvent } from '#events';
import { counted, dor, gga, hhmmss, rmc, summed, zda } from '../../../test/support/bridge.js';
import { example, read, serverWith, VESSEL as vessel } from '../testing/reading.js';
import { sentenceIn, Watch } from './index.js';

const START = Date.parse('2026-03-06T23:50:00Z');
const s = (seconds) => START + seconds * 1000;
const here = { lat: -33.5, lon: -70.25, speedKn: 0 };
const fix = (second, more = {}) => rmc(s(second), { ...here, ...more });
const each = (from, to, step, make) =>
  Array.from({ length: (to - from) / step + 1 }, (_, n) => make(from + n * step)).flat();
const secondOf = ({ occurredAt }) => Math.floor((Date.parse(occurredAt) - START) / 1000);

const ofType = (events, type) => events.filter((event) => event.type === type);
const logged = async (lines, options) =>
  (await read(lines.flat().join('\r\n'), { vessel, ...options })).events;
const paces = async (lines) =>
  ofType(await logged(lines), 'position.reported').map((event) => [secondOf(event), event.data.speedKn]);
const doorsIn = (events) =>
  events
    .filter(({ data }) => data.reading ?? data.panel)
    .map(
      (event) =>
        `${secondOf(event)} ${event.data.sensor ?? event.data.panel} ${event.data.reading ?? event.data.condition}`,
    );
const doors = async (lines, options) => doorsIn(await logged(lines, options));

function live(options = {}, memory = undefined) {
  const quiet = { areasAt: () => '', unmatched() {}, drop() {} };
  const watch = new Watch({ vessel, ...quiet, ...options }, memory && JSON.parse(JSON.stringify(memory)));
  const hear = (...lines) => {
    for (const sentence of lines.flat().map((line) => sentenceIn(line, quiet)))
      if (sentence) watch.hear(sentence);
    return watch.take();
  };
  return { watch, hear };
}

describe('her own positions', () => {
  it('are read from RMC, in degrees', async () => {
    const [event] = await logged(['$GPRMC,213950.00,A,5250.53669,N,00542.34920,E,0.020,,070420,,,A*7D']);
    // 52° + 50.53669′ and 5° + 42.3492′.
    expect([event.occurredAt, event.data]).toEqual([
      '2020-04-07T21:39:50Z',
      { lat: 52.84228, lon: 5.70582, speedKn: 0 },
    ]);
  });

  it('are thinned, but kept as she gets under way and as she slows', async () => {
    const speedAt = (second) => (second < 100 ? 0 : second < 200 ? 4 : second < 700 ? 12 : 3);
    const lines = each(0, 900, 1, (second) => fix(second, { speedKn: speedAt(second) }));
    expect(await paces(lines)).toEqual([
      [0, 0],
      [104, 4],
      [204, 12],
      [600, 12],
      [704, 3],
      [900, 3],
    ]);
  });

  it('do not put her at sea for one wild speed, place or date, nor for a void fix', async () => {
    const wild = {
      10: fix(10, { speedKn: 19 }),
      20: fix(20, { lat: 10 }),
      30: fix(86_430),
      40: summed(`GPRMC,${hhmmss(s(40))},V,1000.0,N,01000.0,E,15.0,0.0,060180,,,N`),
    };
    expect(await paces(each(0, 60, 1, (second) => wild[second] ?? fix(second)))).toEqual([
      [0, 0],
      [60, 0],
    ]);
  });

  it('are not sent each time that she crosses harbour speed while steaming at it', async () => {
    const lines = each(0, 590, 10, (second) => fix(second, { speedKn: second % 40 ? 5.8 : 6.2 }));
    expect(await paces(lines)).toHaveLength(2);
  });

  it('come from GGA, dated by one ZDA across midnight, with the speed made good', async () => {
    // A minute of latitude in five minutes is 12 knots.
    const lines = each(0, 600, 30, (second) => gga(s(second), { lat: 50 + second / 300 / 60, lon: -30 }));
    expect(await paces([zda(s(0)), lines])).toEqual([
      [0, undefined],
      [30, 12],
      [600, 12],
    ]);
  });

  it("come from her own AIS, and never from another ship's", async () => {
    const [first, second] = example('12-ais.nmea').match(/(?<=!)[^*]*/g);
    const lines = [
      zda(s(0)),
      summed(second, '!'),
      summed(first.replace('VDM', 'VDO'), '!'),
      dor('WT,,,1', 'C'),
    ];
    expect(ofType(await logged(lines), 'position.reported').map(({ data }) => data.lon)).toEqual([-4.94]);
    const fleet = serverWith([{ vessel }, { vessel: '9991018', mmsi: '256999101' }]);
    expect((await read(lines.join('\n'), {}, fleet)).events[0].vessel).toBe('9991018');
    expect((await read(lines.join('\n'), { vessel }, fleet)).faults[0]).toMatch(/is the log of 9991018/);
  });

  it('are kept on both sides of 5° W, where the North Sea area ends', async () => {
    const lines = each(0, 50, 10, (second) => fix(second, { lat: 49.5, lon: -4.9975 - second / 10_000 }));
    expect((await logged(lines)).map(({ data }) => data.lon)).toEqual([-4.9975, -4.9995, -5.0005, -5.0025]);
  });

  it('have the right date from a receiver whose count of weeks has run over', () => {
    const { events } = live({ computerTime: () => s(0) }).hear(fix(-1024 * 7 * 86_400));
    expect(events.map(secondOf)).toEqual([0]);
  });
});

describe('DOR', () => {
  it.each([
    ['VRDOR,E,A,OT,,000,000,C,,005_Pilot_Door_Status(P)', 'OT/005_Pilot_Door_Status(P) closed'],
    ['FRDOR,E,233042,FD,FP,000,010,C,C,Door Closed : Galley', 'FD/FP/000/010 closed'],
    ['FRDOR,E,,FD,,,,O,,Door Open : Galley^2C aft', 'FD/Galley, aft open'],
    ['ADDOR,e,,hd,,,0,s,,首门', 'HD/首门 secured'],
    ['WDDOR,,,,,,7,F', 'WD/7 free'],
    ['ADDOR,E,,WT,,,7,?,,', 'WT/7 fault'],
  ])('reads %s', async (body, expected) => {
    expect((await doors([fix(0), summed(body)])).at(-1)).toBe(`0 ${expected}`);
  });

  it('is matched by name or text, and lists the rest', async () => {
    const lines = [
      fix(0),
      dor('WT,,,1', 'C'),
      dor('WT,,,2', 'C', 'Aft'),
      dor('WT,,,3', 'C'),
      dor('FD,,,1', 'O'),
    ];
    const { events, notes } = await read(lines.join('\n'), {
      vessel,
      value: ['wt/1=Fore', 'AFT=Tunnel', 'FD='],
    });
    expect(ofType(events, 'door-sensor.registered').map(({ data }) => data)).toEqual([
      { sensor: 'WT/1', door: 'Fore' },
      { sensor: 'WT/2', door: 'Tunnel' },
    ]);
    expect(notes).toEqual([expect.stringMatching(/"WT\/3".*--value, such as WT\/3=DOOR/)]);
  });

  it("is dated by the panel's clock only where the receiver's allows it", async () => {
    const moved = (status, second) => dor('WT,,,1', status, '', hhmmss(s(second)));
    const lines = [fix(0), moved('O', 200), fix(300), moved('C', 300 + 3600), fix(301)];
    expect(await doors(lines)).toEqual(['200 WT working', '200 WT/1 open', '300 WT/1 closed']);
  });

  it('is dated by a logger where there is no receiver, and refused with no time at all', async () => {
    const line = `2026-03-06 23:51:00 ${dor('WT,,,1', 'O')}`;
    expect(await doors([line], { timezone: 'UTC' })).toContain('60 WT/1 open');
    expect((await read(line, { vessel })).faults[0]).toMatch(/--timezone/);
    expect((await read(dor('WT,,,1', 'O'), { vessel })).faults[0]).toMatch(/has no times/);
  });

  it('does not date an opening in port back to where the recorder stopped at sea', async () => {
    const [shut, open] = ['S', 'O'].map((status) => dor('HD,,,1', status));
    const lines = [fix(0), shut, fix(1), open, fix(7200), open, fix(7201)];
    expect((await doors(lines)).slice(2)).toEqual(['2 HD silent', '7200 HD working', '7200 HD/1 open']);
  });

  it('finds a silent sensor, then a silent panel, each from when it last spoke', async () => {
    const lines = each(0, 2400, 60, (second) =>
      [fix(second), second <= 1200 ? dor('WT,,,1', 'C') : [], second <= 120 ? dor('WT,,,2', 'C') : []].flat(),
    );
    expect((await doors(lines)).slice(3)).toEqual(['121 WT/2 silent', '1201 WT silent']);
    expect((await doors(lines, { silence: 0 })).slice(3)).toEqual([]);
  });

  it('does not take a door for silent where the panel repeats only its count', async () => {
    const lines = each(60, 1800, 60, (second) => [fix(second), counted('WT', 0)]);
    expect(await doors([fix(0), dor('WT,,,1', 'C'), lines])).toEqual(['0 WT working', '0 WT/1 closed']);
  });

  it('keeps a panel in fault while it goes on saying so', async () => {
    const lines = each(0, 600, 60, (second) =>
      [
        fix(second),
        second >= 60 && second <= 240 ? summed('ADDOR,F,,,,,,,,Power') : [],
        dor('WT,,,1', 'C'),
      ].flat(),
    );
    expect((await doors(lines)).slice(2)).toEqual(['60 WT fault', '420 WT working']);
  });
});

describe('a live feed', () => {
  it('does not believe, after a restart at sea, the ramp that it last saw open', () => {
    const before = live();
    before.hear(fix(0), dor('HD,,,1', 'O'), dor('HD,,,2', 'C'), fix(10));
    const after = live({}, before.watch.memory).hear(
      fix(900),
      dor('HD,,,2', 'C'),
      fix(901),
      counted('HD', 0),
      fix(902),
    );
    expect(doorsIn(after.events)).toEqual([
      '11 HD silent',
      '900 HD/1 silent',
      '900 HD working',
      '901 HD/1 closed',
    ]);
  });

  it('goes by the computer with no receiver, and finds silence with no sentences', () => {
    const { watch, hear } = live({ computerTime: () => s(0) });
    hear(dor('WT,,,1', 'O'));
    for (const ms of [3000, 601_000]) watch.pass(ms);
    expect(doorsIn(hear().events)).toEqual(['0 WT working', '0 WT/1 open', '1 WT silent']);
  });

  it('lets routine positions wait, but not a door or a change of pace', () => {
    const { hear } = live({ sendEvery: 60 });
    hear(fix(600));
    const batches = [
      [fix(1200)],
      [fix(1210, { speedKn: 9 })],
      [dor('WT,,,1', 'O'), fix(1211, { speedKn: 9 })],
    ];
    expect(batches.map((lines) => hear(lines).pressing)).toEqual([false, true, true]);
  });

  it('writes every change once and in order, however quick', () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 0, max: 2 }), fc.constantFrom('O', 'C')));
    const holds = (moves) => {
      let second = 0;
      const lines = moves.flatMap(([wait, status]) => [fix((second += wait)), dor('WT,,,1', status)]);
      const reads = ofType(live().hear(lines, fix(second + 1)).events, 'door-sensor.read');
      const changes = moves.map(([, status]) => status).filter((status, n, all) => status !== all[n - 1]);
      const times = reads.map(({ occurredAt }) => Date.parse(occurredAt));
      expect(reads.map(({ data }) => data.reading[0].toUpperCase())).toEqual(changes);
      expect(times).toEqual([...new Set(times)].sort());
    };
    fc.assert(fc.property(steps, holds), { seed: 19 });
  });

  it('writes only entries that the server takes, whatever the fields hold', () => {
    const odd = fc.oneof(
      fc.constantFrom(
        '',
        'E',
        'S',
        'F',
        'A',
        'N',
        '000',
        '^00',
        '4930.0',
        '235959',
        '010126',
        '__proto__',
        'x'.repeat(300),
      ),
      fc.string(),
    );
    const sentence = fc.tuple(
      fc.constantFrom('ADDOR', 'GPRMC', 'GPGGA', 'GPZDA', 'GPVTG', 'AIVDO'),
      fc.array(odd, { maxLength: 12, size: 'max' }),
    );
    const holds = (all) => {
      const { events } = live().hear(
        fix(0),
        all.map((parts) => summed(parts.flat().join(','))),
        fix(1),
      );
      expect(events.flatMap((event) => faultsInEvent(event))).toEqual([]);
    };
    fc.assert(fc.property(fc.array(sentence, { maxLength: 30, size: 'max' }), holds), { seed: 19 });
  });
});
