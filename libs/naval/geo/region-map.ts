import type { Region } from './region.js';

export interface NamedRegion {
  readonly id: string;
  readonly region: Region;
}

/** A square of one degree: the regions that reach into it, and the answer for all of it if no boundary does. */
interface Square {
  readonly reaching: readonly NamedRegion[];
  readonly ids?: string;
}

/** Tells which of many regions hold a place. Most of the sea is far from any boundary, and there that costs little. */
export class RegionMap {
  private readonly squares = new Map<number, Square>();

  constructor(
    private readonly regions: readonly NamedRegion[],
    private readonly separator: string,
  ) {}

  /** Their ids, in the order given, as one text. */
  idsAt(lat: number, lon: number): string {
    const { reaching, ids } = this.squareAt(Math.floor(lat), Math.floor(lon));
    return ids ?? this.idsAmong(reaching, lat, lon);
  }

  private idsAmong(regions: readonly NamedRegion[], lat: number, lon: number): string {
    let ids = '';
    for (const { id, region } of regions)
      if (region.contains(lat, lon)) ids += ids ? this.separator + id : id;
    return ids;
  }

  private squareAt(south: number, west: number): Square {
    const key = west * 1000 + south;
    let square = this.squares.get(key);
    if (!square) {
      const box = { south, north: south + 1, west, east: west + 1 };
      const [lat, lon] = [south + 0.5, west + 0.5];
      const cutting = this.regions.filter(({ region }) => region.mayCut(box));
      const reaching = this.regions.filter(
        (each) => cutting.includes(each) || each.region.contains(lat, lon),
      );
      square = { reaching, ids: cutting.length > 0 ? undefined : this.idsAmong(reaching, lat, lon) };
      this.squares.set(key, square);
    }
    return square;
  }
}
