import type { DamageCase, PartialIndex } from '#naval';

export interface CaseLine extends Omit<DamageCase, 'side'> {
  readonly side: DamageCase['side'] | 'both';
  /** Its place in `floodings`. Only a case that adds to the index has one. */
  readonly flooding?: number;
}

export interface CaseListing {
  readonly lines: readonly CaseLine[];
  readonly floodings: readonly (readonly string[])[];
}

const extentOf = ({ firstZone, lastZone, bM, heightM }: DamageCase) =>
  [firstZone, lastZone, bM, heightM].join();

/** A case that comes out the same on both sides is listed once, and each distinct flooding is numbered. */
export function listingOf({ cases }: PartialIndex): CaseListing {
  const port = new Map(cases.filter(({ side }) => side === 'port').map((each) => [extentOf(each), each]));
  const starboard = cases
    .filter(({ side }) => side === 'starboard')
    .map((each): CaseLine => {
      const twin = port.get(extentOf(each));
      const same = twin?.p === each.p && Math.abs(twin.s - each.s) < 5e-4;
      if (same) port.delete(extentOf(each));
      return same ? { ...each, side: 'both' } : each;
    });
  const places = new Map<string, number>();
  const floodings: (readonly string[])[] = [];
  const lines = [...starboard, ...port.values()]
    .sort((a, b) => a.firstZone - b.firstZone || a.lastZone - b.lastZone)
    .map((line) => {
      if (line.s === 0) return line;
      const key = JSON.stringify(line.rooms);
      if (!places.has(key)) places.set(key, floodings.push(line.rooms) - 1);
      return { ...line, flooding: places.get(key) };
    });
  return { lines, floodings };
}
