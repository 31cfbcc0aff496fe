import { readCoordinate } from '../cells/coordinates.js';
import { digitsOf } from '../cells/names.js';
import { readNumber } from '../cells/numbers.js';
import { instantOf, orderShownBy, readMoment } from '../cells/times.js';
import { type Context, faultOf, FormatError } from '../reading.js';
import type { Cell } from '../tables/sheet.js';
import type { Table } from '../tables/table.js';
import { fixOf, type Heard, NOT_AVAILABLE } from './fix.js';

const columnsIn = (table: Table) => ({
  mmsi: table.find(['mmsi']),
  time: table.find(['basedatetime', 'timestamp', 'datetime', 'time']),
  lat: table.find(['lat', 'latitude']),
  lon: table.find(['lon', 'longitude', 'long']),
  speed: table.find(['sog']),
  course: table.find(['cog']),
  imo: table.find(['imo']),
});

export function isAisTable(table: Table): boolean {
  const { mmsi, time, lat, lon } = columnsIn(table);
  return [mmsi, time, lat, lon].every(Boolean);
}

/** Nearly every cell of these large files is a plain number, which needs no more than this. */
const quickly = (otherwise: (cell: Cell) => number) => (cell: Cell) =>
  Number.isFinite(Number(cell)) ? Number(cell) : otherwise(cell);
const quantity = quickly((cell) => readNumber(cell, { maximum: 999 }));
const angle = (axis: 'lat' | 'lon') =>
  quickly((cell) => (/^-?[\d,]+$/.test(String(cell)) ? quantity(cell) : readCoordinate(cell, axis)));
const [latitude, longitude] = [angle('lat'), angle('lon')];

function mmsiOf(cell: Cell): number {
  const mmsi = Number(/^\d+$/.test(String(cell)) ? cell : digitsOf(cell));
  if (Number.isInteger(mmsi) && mmsi >= 0 && mmsi < 2 ** 30) return mmsi;
  throw new FormatError({ en: 'is not an MMSI', zh: '不是 MMSI' });
}

/** The Danish Maritime Authority's layout, NOAA's, and any with their columns. */
export async function* readAisTable(table: Table, context: Context): AsyncGenerator<Heard> {
  const { options } = context;
  const columns = columnsIn(table);
  // Both publishers state that their times are UTC, and the Danish dates have the day first.
  const isDanish = table.find(['typeofmobile']) !== undefined;
  const published = isDanish || table.find(['basedatetime']) ? 'UTC' : undefined;
  const zone = columns.time?.zone ?? published ?? options.timezone;
  const shown = table.sample(columns.time!).map(orderShownBy).find(Boolean);
  const order =
    options.dateOrder ??
    shown ??
    (isDanish ? 'dmy' : published ? undefined : (await table.styleOf([columns.time!], [])).dateOrder);

  let last: { cell?: Cell; at?: number } = {};
  const timeOf = (cell: Cell) =>
    (cell === last.cell ? last : (last = { cell, at: instantOf(readMoment(cell, order), zone) })).at;
  const named = new Set<number>();
  for await (const row of table.rows(context)) {
    try {
      table.assertAligned(row);
      const mmsi = table.read(row, columns.mmsi, mmsiOf);
      if (mmsi === undefined) throw new FormatError({ en: 'has no MMSI', zh: '没有 MMSI' });
      const imo = named.has(mmsi)
        ? undefined
        : table.read(row, columns.imo, (cell) => /[1-9]\d{6}/.exec(digitsOf(cell))?.[0]);
      if (imo) {
        named.add(mmsi);
        yield { mmsi, imo };
      }
      const fix = fixOf({
        mmsi,
        at: table.read(row, columns.time, timeOf),
        lat: table.read(row, columns.lat, latitude) ?? NaN,
        lon: table.read(row, columns.lon, longitude) ?? NaN,
        speedKn: table.read(row, columns.speed, quantity),
        courseDeg: table.read(row, columns.course, quantity),
      });
      if (fix) yield fix;
      else context.drop(NOT_AVAILABLE);
    } catch (error) {
      yield { fault: faultOf(error, table.placeOf(row)) };
    }
  }
}
