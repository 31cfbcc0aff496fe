import { entriesOf } from '#events';
import { cargoShip, given } from '../../compliance/testing/given.js';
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

  it('is not taken for a noon report when its headings have spaces', async () => {
    expect((await read(abstract.replaceAll('_', ' '))).events).toEqual((await read(abstract)).events);
  });

  it('is known by its position columns alone', async () => {
    const rows = abstract
      .split('\n')
      .map((line) => line.split(',').filter((_, at) => at < 3 || (at > 5 && at < 12)));
    expect((await read(`${rows[0]}\n${rows[4]}`)).data).toEqual([{ lat: 43.35, lon: -3.05 }]);
  });

  const byNote = `IMO,Date_UTC,Time_UTC,ME_Fuel_BDN,ME_Consumption,AE_Fuel_BDN,AE_Consumption,Boiler_Consumption
9074729,2026-03-15,12:00,H1,20,G1,2,1.5`;

  it("does not lose the boilers' fuel, which goes by the auxiliaries' note", async () => {
    expect((await read(byNote)).data).toEqual([
      { bdn: 'G1', consumer: 'auxiliary', massT: 2 },
      { bdn: 'G1', consumer: 'boiler', massT: 1.5 },
      { bdn: 'H1', consumer: 'main-engine', massT: 20 },
    ]);
  });

  it('does not count fuel twice where the log has the report for the whole ship', async () => {
    const { events: log } = await read(byNote.replace(',20,G1,2,1.5', ',,G1,2,'));
    const { events } = await read(byNote, {}, serverWith([{ vessel: '9074729' }], log));
    expect(standing(events).map(({ data }) => data)).toEqual([
      { bdn: 'G1', massT: 3.5 },
      { bdn: 'H1', massT: 20 },
    ]);
  });

  it('keeps a consumer given by fuel type beside one given by note, and tells of fuel with neither', async () => {
    const { data, notes } = await read(
      'IMO,Date_UTC,Time_UTC,ME_Fuel_BDN,ME_Consumption,AE_Consumption_MGO,Boiler_Consumption\n9074729,2026-03-15,12:00,H1,20,2,1',
    );
    expect(data).toEqual([
      { bdn: 'H1', consumer: 'main-engine', massT: 20 },
      { fuelType: 'mgo', consumer: 'auxiliary', massT: 2 },
    ]);
    expect(notes).toContainEqual(expect.stringMatching(/Boiler_Consumption is left out/));
  });

  it.each([
    ['46,60,N', [{ lat: 47, lon: -8.2 }], []],
    ['46,61,N', [], [expect.stringMatching(/column E: Latitude_Minutes "61"/)]],
    ['46,30,E', [], [expect.stringMatching(/column F: Latitude_North_South "E" must be N or S/)]],
    [',30,N', [], [expect.stringMatching(/column D: Latitude_Degree is required/)]],
    ['91,0,N', [], [expect.stringMatching(/column D: Latitude_Degree "91"/)]],
  ])('blames the part of %s that is wrong', async (latitude, data, faults) => {
    const headings =
      'IMO,Date_UTC,Time_UTC,Latitude_Degree,Latitude_Minutes,Latitude_North_South,Longitude_Degree,Longitude_Minutes,Longitude_East_West';
    expect(await read(`${headings}\n9074729,2026-03-15,12:00,${latitude},8,12,W`)).toMatchObject({
      data,
      faults,
    });
  });

  it('shows heavy fuel burnt in the North Sea, though the last changeover was to gas oil', async () => {
    const { events } =
      await read(`IMO,Date_UTC,Time_UTC,Latitude_Degree,Latitude_Minutes,Latitude_North_South,Longitude_Degree,Longitude_Minutes,Longitude_East_West,ME_Consumption_HFO,ME_Consumption_MGO
9074729,2026-12-17,12:00,52,30,N,3,0,E,0,19.5
9074729,2026-12-18,12:00,56,30,N,6,0,E,21.4,0`);
    const ship = given(
      cargoShip,
      ['2026-12-01', 'fuel.delivered', { bdn: 'H1', massT: 500, sulphurPercent: 0.47, fuelType: 'hfo' }],
      ['2026-12-01', 'fuel.delivered', { bdn: 'G1', massT: 150, sulphurPercent: 0.08, fuelType: 'mgo' }],
      ['2026-12-16', 'fuel.changeover-completed', { toBdn: 'G1', lat: 49.5, lon: -4 }],
      ...events.map(({ occurredAt, type, data }) => [occurredAt, type, data]),
    );
    expect(ship.at('2026-12-19').status('sulphur.in-use')).toBe('breach');
  });

  it('does not guess a hemisphere', async () => {
    expect((await read(abstract.replace('3,3,W', '3,3,'))).faults).toEqual([
      'row 5, column L: Longitude_East_West is required',
    ]);
  });
});
