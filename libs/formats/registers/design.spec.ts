import { cargoShip } from '../../compliance/testing/given.js';
import { livingLog } from '../testing/living.js';
import { read, VESSEL } from '../testing/reading.js';

const sheet = (headings, ...rows) => [`IMO,${headings}`, ...rows.map((row) => `${VESSEL},${row}`)].join('\n');

it('reads the classes of a space as a document of compliance writes them', async () => {
  const { data, faults } = await read([
    sheet(
      'Deck / space,Type,DG classes permitted,Drencher pumps (l/min)',
      'Deck 3,Special category,Classes 1.4s / 3 / 9,4000',
      'Deck 7,Weather deck,"1.1 to 1.6, 2, 6.1 and 8",',
      'Lower hold,Closed RoRo,None,',
    ),
  ]);
  expect([faults, data]).toEqual([
    [],
    [
      { space: 'Deck 3', kind: 'special-category', permittedClasses: ['1.4S', '3', '9'], sprayM3H: 240 },
      { space: 'Deck 7', kind: 'weather-deck', permittedClasses: ['1', '2', '6.1', '8'] },
      { space: 'Lower hold', kind: 'closed-ro-ro', permittedClasses: [] },
    ],
  ]);
});

it('refuses a class that is barred in words, and does not read it as permitted', async () => {
  const { faults } = await read([sheet('Space,Type,DG classes', 'No. 1,Hold,All except 5.2')]);
  expect(faults).not.toEqual([]);
});

it('keeps each lot of rafts, and takes no davit for a boat', async () => {
  const { data, faults } = await read([
    sheet(
      'Equipment,Location,Qty,Capacity (persons)',
      'Liferaft No.2,Boat deck stbd,1,16',
      'Inflatable liferaft,P,2,10',
      'Inflatable liferaft,P,1,12',
      'Lifeboat davit,Port,1,',
      'SART,Bridge P/S,2,',
    ),
  ]);
  expect([faults, data]).toEqual([
    [],
    [
      { item: 'liferaft', unit: 'Liferaft No.2', side: 'starboard', count: 1, capacity: 16 },
      { item: 'liferaft', side: 'port', count: 2, capacity: 10 },
      { item: 'liferaft', unit: 'port (2)', side: 'port', count: 1, capacity: 12 },
      { item: 'locating-device', count: 2 },
    ],
  ]);
});

it('reads a manifest of dangerous goods', async () => {
  const { data, faults } = await read([
    sheet('Date,Trailer,Class,Sub risk,Stowage', '2026-03-02T04:00Z,AB 123,2.3,(2.1) (8),Deck 7'),
  ]);
  expect([faults, data]).toEqual([
    [],
    [{ consignment: 'AB 123', imdgClass: '2.3', subsidiary: '2.1, 8', space: 'Deck 7' }],
  ]);
});

it('changes only the edited space when its register comes again', async () => {
  const site = livingLog();
  site.record({
    vessel: VESSEL,
    type: 'vessel.registered',
    occurredAt: '2026-01-01T00:00:00Z',
    data: cargoShip,
  });
  const holds = (classes) => sheet('Space,Type,DG classes', 'No. 1,Hold,3', `No. 2,Hold,${classes}`);
  expect(await site.import('holds.csv', holds('3;8'))).toMatchObject({ added: 2, faults: [] });
  site.now += 7 * 86_400_000;
  expect(await site.import('holds.csv', holds('3;8'))).toMatchObject({ added: 0 });
  expect(await site.import('holds.csv', holds('3'), { confirm: ['all'] })).toMatchObject({ added: 1 });
  const standing = site.standing(VESSEL, 'space.registered');
  expect(Object.fromEntries(standing.map(({ data }) => [data.space, data.permittedClasses]))).toEqual({
    'No. 1': ['3'],
    'No. 2': ['3'],
  });
});
