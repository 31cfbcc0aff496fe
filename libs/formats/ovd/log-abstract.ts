import { readCoordinate } from '../cells/coordinates.js';
import { readPort } from '../cells/names.js';
import { keyOf } from '../cells/words.js';
import { fuelFacts } from './fuel.js';
import { type Fact, type Report, withoutGaps } from './report.js';

export function logFacts(report: Report): Fact[] {
  return [...movement(report), ...metered(report), ...fuelFacts(report)];
}

function metered(report: Report): Fact[] {
  const distanceNm = report.number('Distance', 'Nm');
  const energyKwh = report.number('Shore_Side_Electricity_Reception');
  const facts: Fact[] = [];
  if (distanceNm !== undefined) {
    const data = withoutGaps({ distanceNm, hoursUnderway: report.number('Time_Elapsed_Sailing') });
    facts.push({ slot: 'distance', type: 'distance.run', data });
  }
  if (energyKwh) facts.push({ slot: 'shore-power', type: 'shore-power.received', data: { energyKwh } });
  return facts;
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

const AXES = {
  lat: { name: 'Latitude', side: 'Latitude_North_South', letters: ['N', 'S'] },
  lon: { name: 'Longitude', side: 'Longitude_East_West', letters: ['E', 'W'] },
};

/** Each part is judged in its own column, so that a fault names the one that is wrong. */
function coordinate(report: Report, axis: 'lat' | 'lon'): number | undefined {
  const { name, side, letters } = AXES[axis];
  const [degreesName, minutesName] = [`${name}_Degree`, `${name}_Minutes`];
  const degrees = report.number(degreesName, 'Deg', 180);
  const minutes = report.number(minutesName, undefined, 60);
  if (degrees === undefined) {
    if (minutes) report.needed(degreesName, degrees);
    return report.read(name, (cell) => readCoordinate(cell, axis));
  }
  const letter = report.needed(side, report.text(side));
  try {
    readCoordinate(`1°${letter}`, axis);
  } catch {
    report.refuse(side, { en: `must be ${letters.join(' or ')}`, zh: `必须是 ${letters.join(' 或 ')}` });
  }
  if (degrees < 0)
    report.refuse(degreesName, {
      en: `must have no sign: ${side} gives it`,
      zh: `不应带符号：方向由 ${side} 给出`,
    });
  if (Number.isInteger(degrees)) report.needed(minutesName, minutes);
  else if (minutes)
    report.refuse(degreesName, { en: 'must be whole, as minutes follow', zh: '后面有分，因此必须是整数' });
  // A report rounds 59.6 minutes up to 60.
  if (minutes && (minutes < 0 || minutes > 60))
    report.refuse(minutesName, { en: 'must be from 0 to 60', zh: '必须在 0 到 60 之间' });
  return report.read(degreesName, () =>
    readCoordinate(`${(degrees + (minutes ?? 0) / 60).toFixed(12)}°${letter}`, axis),
  );
}
