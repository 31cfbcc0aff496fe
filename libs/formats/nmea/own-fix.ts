import { type Fix, fixOf } from '../ais/fix.js';

export type Motion = Pick<Fix, 'speedKn' | 'courseDeg'>;

const figure = (field = '') => (/^\d+\.?\d*$/.test(field) ? Number(field) : undefined);

/** Degrees and minutes run together, as in 4930.25. */
function degrees(field = '', side = '', [plus, minus]: string): number {
  const [, whole, minutes] = /^(\d{1,3})([0-5]\d(?:\.\d*)?)$/.exec(field) ?? [];
  const sign = side === plus ? 1 : side === minus ? -1 : NaN;
  return sign * (Number(whole) + Number(minutes) / 60);
}

const placeAt = (parts: string[], from: number) => ({
  lat: degrees(parts[from], parts[from + 1], 'NS'),
  lon: degrees(parts[from + 2], parts[from + 3], 'EW'),
});

/** Not valid, put in by hand, or from a simulator. */
const isUnreal = (mode = '') => /^[NMS]$/.test(mode);

/** The receiver says that it has no fix. Its date may then be the one that it was made with. */
export const isVoid = (parts: string[]) =>
  parts[0]!.endsWith('RMC') && (parts[2] !== 'A' || isUnreal(parts[12]));

export const motionOfVtg = (parts: string[]): Motion =>
  isUnreal(parts[9]) ? {} : { courseDeg: figure(parts[1]), speedKn: figure(parts[5]) };

/** The position in an RMC or a GGA. The second has no speed or course of its own. */
export function gnssFixOf(parts: string[], motion: Motion): Fix | undefined {
  if (parts[0]!.endsWith('GGA'))
    return /^[1-6]$/.test(parts[6] ?? '') ? fixOf({ mmsi: 0, ...placeAt(parts, 2), ...motion }) : undefined;
  if (isVoid(parts)) return undefined;
  return fixOf({ mmsi: 0, ...placeAt(parts, 3), speedKn: figure(parts[7]), courseDeg: figure(parts[8]) });
}
