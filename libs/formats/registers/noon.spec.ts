import { read, VESSEL } from '../testing/reading.js';

it('keeps the miles from the last noon to her arrival', async () => {
  const { events, faults } = await read(
    [
      'Vessel,Date/Time (UTC),Report type,Port,Lat,Lon,Distance (nm),VLSFO cons',
      `${VESSEL},2026-03-01 06:00,Departure,NLRTM,51.95,4.05,,1`,
      `${VESSEL},2026-03-02 12:00,Noon,,49.5,-3.5,340,28`,
      `${VESSEL},2026-03-03 20:00,Arrival,ESBIO,43.4,-3.1,380,30`,
    ].join('\n'),
  );
  expect(faults).toEqual([]);
  expect(events.flatMap(({ type, data }) => (data.distanceNm ? [[type, data.distanceNm]] : []))).toEqual([
    ['position.reported', 340],
    ['distance.run', 380],
  ]);
});
