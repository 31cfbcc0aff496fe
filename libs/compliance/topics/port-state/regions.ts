import { type DataOf, labelOf, type Words } from '#events';
import { portOf } from '#ports';

export type Region = DataOf<'port-state.rated'>['memorandum'];
export const regions: readonly Region[] = ['paris', 'tokyo'];

export const regionName = (region: Region): Words => labelOf(region, 'memorandum')!;

/** Canada and Russia are apart, as their coasts differ. Russia is suspended from Paris. */
const members: Record<Region, readonly string[]> = {
  paris: 'BE BG CY DE DK EE ES FI FR GB GR HR IE IS IT LT LV ME MT NL NO PL PT RO SE SI'.split(' '),
  tokyo: 'AU CL CN FJ HK ID JP KR MH MX MY NZ PA PE PG PH SG TH VN VU'.split(' '),
};

const PACIFIC_BEYOND_DEG = 100;

/** `other` is a port of neither. Nothing where the coast decides and the port is not in the list. */
export function regionOfPort(port: string): Region | 'other' | undefined {
  const country = port.slice(0, 2);
  if (country !== 'CA' && country !== 'RU')
    return regions.find((region) => members[region].includes(country)) ?? 'other';
  const lon = portOf(port)?.lon;
  if (lon === undefined) return undefined;
  if (Math.abs(lon) > PACIFIC_BEYOND_DEG) return 'tokyo';
  return country === 'CA' ? 'paris' : 'other';
}

const named = { paris: /paris\W*mou|^paris$|巴黎/i, tokyo: /tokyo\W*mou|东京备忘录|東京MOU/i };

/** An authority that names its memorandum is believed before the port. */
export const regionOfInspection = (port?: string, authority = ''): Region | 'other' | undefined =>
  regions.find((region) => named[region].test(authority)) ?? (port ? regionOfPort(port) : undefined);
