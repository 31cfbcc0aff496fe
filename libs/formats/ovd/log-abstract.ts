import { readCoordinate } from '../cells/coordinates.js';
import { readPort } from '../cells/names.js';
import { keyOf } from '../cells/words.js';
import { FormatError } from '../reading.js';
import { type Fact, fuelTypeOf, type Report, withoutGaps } from './report.js';

/** Cargo heating, pumps and dynamic positioning are parts of these, and would be counted twice. */
const CONSUMERS = ['me', 'ae', 'boiler', 'inertgas', 'incinerator'];
const FUELS = 'hfo|lfo|mgo|mdo|lpgp|lpgb|lng|m|e|o|methanol|ethanol';
const CONSUMED = new RegExp(`^(?:${CONSUMERS.join('|')})consumption(${FUELS})$`);
const CONSUMED_OF_NOTE = /^(me|ae|boiler|igg|gcu)consumption(?:bdn(\d))?$/;
const ON_BOARD = new RegExp(`^(${FUELS})rob$`);
const ON_BOARD_OF_NOTE = /^bdn(\d?)rob$/;

export function logFacts(report: Report): Fact[] {
  return [...movement(report), ...fuel(report)];
}

function movement(report: Report): Fact[] {
  const [lat, lon] = [coordinate(report, 'lat'), coordinate(report, 'lon')];
  if ((lat ?? lon) !== undefined)
    report.needed(lat === undefined ? 'Latitude_Degree' : 'Longitude_Degree', lat === undefined ? lat : lon);
  const port = (name: string) => report.read(name, readPort);
  switch (keyOf(report.text('Event') ?? '')) {
    case 'departure': {
      const data = {
        port: report.needed('Voyage_From', port('Voyage_From')),
        lat,
        lon,
        destination: port('Voyage_To'),
      };
      return [{ slot: 'departure', type: 'voyage.departed', data: withoutGaps(data) }];
    }
    case 'arrival': {
      const data = { port: report.needed('Voyage_To', port('Voyage_To')), lat, lon };
      return [{ slot: 'arrival', type: 'voyage.arrived', data: withoutGaps(data) }];
    }
    default:
      return lat === undefined ? [] : [{ slot: 'position', type: 'position.reported', data: { lat, lon } }];
  }
}

function coordinate(report: Report, axis: 'lat' | 'lon'): number | undefined {
  const [name, sides] = axis === 'lat' ? ['Latitude', 'North_South'] : ['Longitude', 'East_West'];
  const degrees = report.number(`${name}_Degree`, 'Deg', 180);
  if (degrees === undefined) return undefined;
  const minutes = report.number(`${name}_Minutes`, undefined, 60);
  const side = report.needed(`${name}_${sides}`, report.text(`${name}_${sides}`));
  const whole = Number.isInteger(degrees) ? report.needed(`${name}_Minutes`, minutes) : minutes;
  const written = `${degrees}°${whole ? `${whole}'` : ''}${side}`;
  return report.read(`${name}_Degree`, () => readCoordinate(written, axis));
}

function fuel(report: Report): Fact[] {
  const totals = new Map<string, Fact>();
  const add = (
    type: 'fuel.consumed' | 'fuel.sounded',
    key: string,
    whose: { bdn: string } | { fuelType: string } | undefined,
  ) => {
    const massT = report.number(key, 'T');
    if (massT === undefined || (massT === 0 && !whose)) return;
    if (massT < 0 || !whose) {
      const message = whose
        ? 'must not be negative'
        : 'needs the number of its delivery note in the column for it';
      report.read(key, () => {
        throw new FormatError(message);
      });
    }
    const slot = `${type} ${JSON.stringify(whose)}`;
    const total = Number(totals.get(slot)?.data.massT ?? 0) + massT;
    totals.set(slot, { slot, type, data: { ...whose, massT: Number(total.toPrecision(12)) } });
  };
  const ofType = (name: string, typeColumn: string) => ({
    fuelType: fuelTypeOf(name === 'o' ? (report.text(typeColumn) ?? '') : name),
  });
  const ofNote = (column: string) => report.read(column, (cell) => ({ bdn: String(cell) }));

  for (const key of new Set(report.table.columns.map(({ keys }) => keys[1]))) {
    let match;
    if ((match = CONSUMED.exec(key))) add('fuel.consumed', key, ofType(match[1]!, `${key}type`));
    else if ((match = ON_BOARD.exec(key))) add('fuel.sounded', key, ofType(match[1]!, `${key}type`));
    else if ((match = ON_BOARD_OF_NOTE.exec(key))) add('fuel.sounded', key, ofNote(`robfuelbdn${match[1]}`));
    else if ((match = CONSUMED_OF_NOTE.exec(key))) {
      // With no note beside it, this is a total of the columns by fuel type.
      const note = ofNote(`${match[1]}fuelbdn${match[2] ?? ''}`);
      if (note) add('fuel.consumed', key, note);
    }
  }
  const consumedByNote = [...totals.values()].some(({ type, data }) => type === 'fuel.consumed' && data.bdn);
  // What remains comes last, as it already allows for what was burnt.
  return [...totals.values()]
    .filter(({ type, data }) => !(consumedByNote && type === 'fuel.consumed' && data.fuelType))
    .sort((a, b) => (a.slot < b.slot ? -1 : 1));
}
