import fs from 'node:fs';
import path from 'node:path';
import { openText, sourceOf } from '#formats';
import { readNmea } from '../../libs/formats/ais/nmea.js';
import { read, VESSEL as vessel } from '../../libs/formats/testing/reading.js';

const file = (name) => fs.readFileSync(path.join(process.env.REFERENCE_DIR, 'data', name));

describe('AIS, against the decodes of gpsd', () => {
  it.each([
    ['sample.aivdm', 'sample.aivdm.js.chk'],
    ['ais-nmea.log', 'ais-nmea.log.chk'],
  ])('%s', async (name, decodes) => {
    const expected = String(file(`ais/${decodes}`))
      .split('\n')
      // The receiver's log has each decode after its sentence, and again after the next fix of its own.
      .filter((_, at, lines) => name === 'sample.aivdm' || lines[at - 1]?.startsWith('!'))
      .filter((line) => /^\{"class":"AIS".*?"type":(1|2|3|18|19|27),/.test(line))
      .map((line) => JSON.parse(line))
      .map(({ type, mmsi, scaled, lat, lon }) => {
        const unit = scaled ? 1 : type === 27 ? 600 : 600_000;
        return { mmsi, lat: lat / unit, lon: lon / unit, digits: type === 27 ? 4 : 6 };
      })
      .filter(({ lat, lon }) => lat !== 91 && lon !== 181);
    const context = { options: {}, note() {}, drop() {} };
    const fixes = [];
    for await (const heard of readNmea(await openText(sourceOf(file(`ais/${name}`)), context), context)) {
      if ('lat' in heard) fixes.push(heard);
    }
    expect(expected.length).toBeGreaterThan(10);
    expect(fixes).toMatchObject(
      expected.map(({ mmsi, lat, lon, digits }) => ({
        mmsi,
        lat: expect.closeTo(lat, digits),
        lon: expect.closeTo(lon, digits),
      })),
    );
  });

  it.each([
    [
      'danish.csv',
      '265177000',
      '2018-02-08T00:00:00Z',
      { lat: 57.602225, lon: 11.644943, speedKn: 15.7, courseDeg: 61.4 },
    ],
    ['noaa.csv', '367752440', '2023-01-11T00:00:00Z', { lat: 43.07917, lon: -70.75733, speedKn: 0 }],
  ])('%s', async (name, mmsi, occurredAt, data) => {
    const { events, faults } = await read(file(`ais/${name}`), { vessel, mmsi });
    expect([faults, events[0].occurredAt, events[0].data]).toEqual([[], occurredAt, data]);
  });
});

describe("OVD, against the standard's own list of fields", () => {
  it('loses no consumption that goes by a delivery note', async () => {
    const fields = new Set(
      String(file('ovd/spec-log-abstract.csv')).match(/(?<=,)\w+_(Consumption|Fuel_BDN)(_BDN)?(_\d)?(?=,)/g),
    );
    const notes = [...fields].filter((name) => /^(ME|AE)_Fuel_BDN/.test(name));
    const masses = [...fields].filter((name) => /^(ME|AE|Boiler|IGG|DPP)_Consumption/.test(name));
    const row = [vessel, '2026-03-15', '12:00', ...notes, ...masses.map(() => 1)];
    const { data } = await read(`IMO,Date_UTC,Time_UTC,${[...notes, ...masses]}\n${row}`);
    expect([masses.length, data.reduce((sum, { massT }) => sum + massT, 0)]).toEqual([14, 14]);
  });
});

describe("a real ship's booklet", () => {
  // The workbooks have no particulars. Only the length bears on what is checked here.
  const set = [
    'lbpM=130.5',
    'summerDraughtM=8',
    ...['massT=3450', 'lcgM=60', 'tcgM=0', 'vcgM=7'].map((each) => `lightship.${each}`),
  ];
  const booklet = (names) =>
    read(
      names.map((name) => [name, file(`sofia/${name}`)]),
      { vessel, at: '2026-01-01T00:00:00Z', set },
    );

  it('imports from its workbooks as from its CSV files, and has its errors reported', async () => {
    const { data, notes, faults } = await booklet([
      'SSS_Sofia_Pantokarens_Angle_HydrostaticCurves.xlsx',
      'SSS_Sofia_Tank_curve.xlsx',
    ]);
    expect(notes).toContainEqual(expect.stringMatching(/\(305\)", row 7: .*31 m³ breaks the rise/));
    expect(notes).toContainEqual(expect.stringMatching(/row 100, column B: "6769.24\^" is read as 6769.24/));
    expect(faults).toEqual([]);

    const { tanks, ...tables } = data[0];
    const [fromCsv] = (
      await booklet(['hydrostatics.csv', 'kn.csv', 'flood_angle.csv', 'deck_edge_angle.csv'])
    ).data;
    const nearly = JSON.parse(JSON.stringify(fromCsv), (_, value) =>
      typeof value === 'number' ? expect.closeTo(value, 3) : value,
    );
    expect([tanks.length, tables.hydrostatics.length]).toEqual([54, 216]);
    expect(tables).toMatchObject(nearly);
  });

  it('imports her strength data as it is kept', async () => {
    const strength = ['bonjean', 'lightship-distribution', 'strength-limits'].map(
      (name) => `strength/${name}.csv`,
    );
    const { data, faults } = await booklet(['hydrostatics.csv', 'kn.csv', ...strength]);
    expect(faults).toEqual([]);
    const { bonjean, lightshipDistribution, limits } = data[0].strength;
    const sizes = [bonjean.stations, bonjean.draughtsM, lightshipDistribution, limits].map(
      ({ length }) => length,
    );
    expect(sizes).toEqual([101, 121, 1375, 6]);
    expect(limits[0]).toEqual({
      xM: -3.6,
      seaShearKn: 12_418,
      seaHoggingKnM: 86_516,
      seaSaggingKnM: 110_507,
      harbourShearKn: 12_418,
      harbourHoggingKnM: 198_400,
      harbourSaggingKnM: 198_400,
    });
  });
});
