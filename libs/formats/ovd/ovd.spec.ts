import { entriesOf } from '#events';
import { example, read, serverWith } from '../testing/reading.js';

const standing = (events) => entriesOf(events.map((event, index) => ({ ...event, sequence: index + 1 })));
const abstract = example('11-ovd-log-abstract.csv');

describe('OVD', () => {
  it('reads a voyage, with an empty ROB left unsaid and the later noon report standing', async () => {
    expect(standing((await read(abstract)).events).map(({ type, data }) => [type, data])).toEqual([
      ['voyage.departed', { port: 'NLRTM', lat: 51.95, lon: 4.05, destination: 'ESBIO' }],
      ['fuel.consumed', { fuelType: 'mgo', massT: 0.6 }],
      ['fuel.sounded', { fuelType: 'mgo', massT: 119.9 }],
      ['position.reported', { lat: 49.6083333, lon: -3.8 }],
      ['fuel.consumed', { fuelType: 'mgo', massT: 13.2 }],
      ['voyage.arrived', { port: 'ESBIO', lat: 43.35, lon: -3.05 }],
      ['fuel.consumed', { fuelType: 'mgo', massT: 19 }],
      ['fuel.sounded', { fuelType: 'mgo', massT: 87.7 }],
    ]);
  });

  it('amends a report that came in an earlier file', async () => {
    const [header, , first, second] = abstract.split('\n');
    const { events: log } = await read(`${header}\n${first}`);
    const { events, faults } = await read(
      `${header}\n${second}`,
      {},
      serverWith([{ vessel: '9991018' }], log),
    );
    expect(faults).toEqual([]);
    expect(events.filter(({ id }) => !log.some((each) => each.id === id))).toMatchObject([
      { type: 'entry.amended', data: { target: log[1].id, data: { massT: 13.2 } } },
    ]);
  });

  it('reads consumption and ROB by delivery note, and zero as zero', async () => {
    const text =
      'IMO,Date_UTC,Time_UTC,ME_Consumption,ME_Fuel_BDN,BDN_ROB,ROB_Fuel_BDN\n9074729,2026-03-15,12:00,9.5,B-1,0,B-1';
    expect((await read(text)).data).toEqual([
      { bdn: 'B-1', massT: 9.5 },
      { bdn: 'B-1', massT: 0 },
    ]);
  });

  it('takes a negative mass for de-bunkering, and keeps two fuels on one note apart', async () => {
    const text = `${example('10-ovd-bunker-report.csv')}9991018,RTM-26-0398,2026-02-26,14:00,MGO,50,,,`;
    expect(
      (await read(text)).events.map(({ type, data }) => [
        type,
        data.bdn,
        data.massT,
        data.densityKgM3,
        data.sulphurPercent,
      ]),
    ).toEqual([
      ['fuel.delivered', 'RTM-26-0398/VLSFO', 310.2, 961.2, 0.46],
      ['fuel.debunkered', 'RTM-26-0398/VLSFO', 40, undefined, undefined],
      ['fuel.delivered', 'RTM-26-0398/MGO', 50, undefined, undefined],
    ]);
  });

  it('is known by its position columns alone', async () => {
    const rows = abstract
      .split('\n')
      .map((line) => line.split(',').filter((_, at) => at < 3 || (at > 5 && at < 12)));
    expect((await read(`${rows[0]}\n${rows[4]}`)).data).toEqual([{ lat: 43.35, lon: -3.05 }]);
  });

  it('does not guess a hemisphere', async () => {
    expect((await read(abstract.replace('3,3,W', '3,3,'))).faults).toEqual([
      'row 5, column L: Longitude_East_West is required',
    ]);
  });
});
