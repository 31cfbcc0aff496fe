import { ZipFile } from 'yazl';
import { read, serverWith, VESSEL as vessel } from '../testing/reading.js';

const rtz = ({
  info = `vesselIMO="${vessel}"`,
  leg = '',
  third = '',
  rest = '',
} = {}) => `<?xml version="1.0"?>
<route xmlns="http://www.cirm.org/RTZ/1/0" version="1.0">
  <routeInfo routeName="Biscay to Channel" ${info}/>
  <waypoints>
    <waypoint id="1" name="Off Finisterre"><position lat="43.4" lon="-9.9"/></waypoint>
    <waypoint id="2" name="Off Casquets"><position lat="49.9" lon="-2.9"/>${leg}</waypoint>${third}
  </waypoints>${rest}
</route>`;
const finisterre = { name: 'Off Finisterre', lat: 43.4, lon: -9.9 };
const casquets = { name: 'Off Casquets', lat: 49.9, lon: -2.9 };

describe('an RTZ route', () => {
  it('is a passage plan from now, at a speed that is said to be assumed', async () => {
    const { events, notes } = await read(rtz(), {}, serverWith([{ vessel }]));
    expect(events).toMatchObject([
      {
        vessel,
        type: 'passage.planned',
        occurredAt: '2026-06-01T00:00:00Z',
        data: { waypoints: [finisterre, casquets], speedKn: 12 },
      },
    ]);
    expect(notes).toContainEqual(expect.stringMatching(/12 knots is assumed/));
    expect((await read(rtz(), { set: 'speedKn=14' })).data[0].speedKn).toBe(14);
  });

  it.each(['sheduleElement', 'scheduleElement'])('takes times and speeds from each %s', async (name) => {
    const rest = `<schedules><schedule id="1"><manual><${name} waypointId="1" etd="2026-06-02T08:00:00+02:00"/>
      <${name} waypointId="2" speed="13.5"/></manual></schedule></schedules>`;
    expect((await read(rtz({ rest }))).data).toEqual([
      {
        waypoints: [
          { ...finisterre, at: '2026-06-02T06:00:00Z' },
          { ...casquets, speedKn: 13.5 },
        ],
      },
    ]);
  });

  it('follows a great circle, alone or among rhumb lines', async () => {
    const leg = '<leg geometryType="Orthodrome"/>';
    expect((await read(rtz({ leg }))).data[0].sailing).toBe('great-circle');
    const third = `<waypoint id="3"><position lat="49.9" lon="-62.9"/>${leg}</waypoint>`;
    const [{ waypoints, sailing }] = (await read(rtz({ third }))).data;
    // The vertex: tan(lat) = tan 49.9° / cos 30°.
    expect([sailing, Math.max(...waypoints.map(({ lat }) => lat))]).toEqual([
      undefined,
      expect.closeTo(53.9, 1),
    ]);
  });

  it('finds its ship by name, or asks', async () => {
    const server = serverWith([{ vessel, name: 'Petrel' }]);
    expect((await read(rtz({ info: 'vesselName="PETREL"' }), {}, server)).events).toMatchObject([{ vessel }]);
    expect((await read(rtz({ info: '' }), {}, server)).faults).toEqual([expect.stringMatching(/--vessel/)]);
  });

  it('is read from an RTZP container', async () => {
    const zip = new ZipFile();
    zip.addBuffer(Buffer.from('notes'), 'notes.txt');
    zip.addBuffer(Buffer.from(rtz()), 'Biscay.rtz');
    zip.end();
    const { data } = await read([Buffer.concat(await zip.outputStream.toArray())]);
    expect(data[0].waypoints).toEqual([finisterre, casquets]);
  });

  it.each([
    [rtz().replace('49.9', '94.9'), /row 6: lat "94.9"/],
    [rtz().replace('lat="49.9"', ''), /row 6: lat ""/],
    [rtz().slice(0, -30), /damaged XML/],
    [
      rtz().replace('<route ', '<!DOCTYPE r [<!ENTITY a "b">]><route ').replace('Biscay', '&a;'),
      /damaged XML/,
    ],
    ['<kml></kml>', /is XML or a web page \("kml"\)/],
  ])('is refused whole when damaged (%#)', async (text, fault) => {
    expect(await read(text)).toMatchObject({
      events: [],
      faults: [expect.stringMatching(fault)],
      fatal: true,
    });
  });
});

describe('GPX', () => {
  const gpx = (body) => `<gpx version="1.0" xmlns="http://www.topografix.com/GPX/1/0">${body}</gpx>`;

  it('gives a track as positions, with metres a second as knots', async () => {
    const { events, dropped } = await read(
      gpx(`<trk><name>x</name><trkseg>
        <trkpt lat="50" lon="-3"><time>2026-03-01T06:00:00Z</time><speed>5.15</speed><course>90</course></trkpt>
        <trkpt lat="50" lon="-2.9"/>
        <trkpt lat="50" lon="-2.75"><time>2026-03-01T07:00:00.000Z</time></trkpt></trkseg></trk>`),
      { vessel },
    );
    expect(events.map(({ occurredAt, data }) => [occurredAt, data])).toEqual([
      ['2026-03-01T06:00:00Z', { lat: 50, lon: -3, speedKn: 10, courseDeg: 90 }],
      ['2026-03-01T07:00:00Z', { lat: 50, lon: -2.75 }],
    ]);
    expect(dropped).toEqual({ 'track points with no time': 1 });
  });

  it('does not take the times at which a route was drawn for its schedule', async () => {
    const point = ({ name, lat, lon }, second) =>
      `<rtept lat="${lat}" lon="${lon}"><time>2026-03-01T06:00:0${second}Z</time><name>${name}</name></rtept>`;
    const { data } = await read(gpx(`<rte>${[finisterre, casquets].map(point).join('')}</rte>`), { vessel });
    expect(data).toEqual([{ waypoints: [finisterre, casquets], speedKn: 12 }]);
  });
});
