import type { Entry } from '#events';
import { type GeoPoint, GeoRegion, RegionMap } from '#naval';
import { type ByName, dayOf, derived, fold, lookup, without } from '../../../engine/index.js';
import { type Area, limitsFrom } from './area.js';
import { DESIGNATED_AREAS, ecaLimitsFrom } from './designated.js';

/** What controls emissions at a place, on any date. */
export interface Waters {
  /** Equal for two places exactly when the same areas bear on them. */
  readonly key: string;
  readonly within: readonly Area[];
  /** Areas that she may be in, for all that we can tell without their boundaries. */
  readonly near: readonly Area[];
}

const regions = new WeakMap<Area['polygons'], GeoRegion>();

function regionOf({ polygons }: Area): GeoRegion {
  const region = regions.get(polygons) ?? new GeoRegion(polygons);
  regions.set(polygons, region);
  return region;
}

/** The areas that one ship knows. It gives the same `Waters` object for all places that are alike. */
export class Atlas {
  private readonly charted: readonly { id: string; region: GeoRegion }[];
  private readonly map: RegionMap;
  private readonly watersByKey = new Map<string, Waters>();

  constructor(readonly areas: readonly Area[]) {
    this.charted = areas.map((area) => ({ id: area.id, region: regionOf(area) }));
    this.map = new RegionMap(this.charted, ' ');
  }

  watersAt(lat: number, lon: number): Waters {
    return this.watersOf(this.keyAt(lat, lon));
  }

  keyAt(lat: number, lon: number): string {
    return this.map.idsAt(lat, lon);
  }

  watersOf(key: string): Waters {
    let waters = this.watersByKey.get(key);
    if (!waters) {
      const found = this.areas.filter(({ id }) => key.split(' ').includes(id));
      const within = found.filter((area) => area.boundary !== 'missing');
      // IMO's areas do not overlap, so a ship inside one is in no other.
      const inImoArea = within.some((area) => !area.national);
      const near = found.filter((area) => area.boundary === 'missing' && (area.national || !inImoArea));
      this.watersByKey.set(key, (waters = { key, within, near }));
    }
    return waters;
  }

  /** How far along a short straight line, from 0 to 1, the waters may change. */
  crossings(from: GeoPoint, to: GeoPoint): number[] {
    const fractions: number[] = [];
    for (const { region } of this.charted) region.addCrossings(from, to, fractions);
    return fractions.sort((a, b) => a - b);
  }
}

export const builtInAtlas = new Atlas(DESIGNATED_AREAS);

/** An import keeps what it leaves out from the designated area of its id. A new area has the usual limit at once. */
function areaOf({ id: entry, at, data }: Entry<'area.imported'>): Area {
  const known = DESIGNATED_AREAS.find(({ id }) => id === data.area);
  const limits = data.sulphurLimits?.map(({ fromOn, limitPercent }) => [fromOn, limitPercent] as const);
  const name = data.name ?? data.area;
  return {
    ...(known ?? { name: { en: name, zh: name }, citation: 'Imported area', national: true }),
    id: data.area,
    sulphurLimits: limits ? limitsFrom(...limits) : (known?.sulphurLimits ?? ecaLimitsFrom(dayOf(at))),
    ...(data.tier3KeelLaidOn && { tier3: { keelLaidFrom: data.tier3KeelLaidOn } }),
    boundary: 'imported',
    polygons: data.polygons,
    entry,
  };
}

export const importedAfter = (areas: ByName<Area>, entry: Entry<'area.imported' | 'area.withdrawn'>) =>
  entry.type === 'area.imported'
    ? { ...areas, [entry.data.area]: areaOf(entry) }
    : without(areas, entry.data.area);

export const importedAreas = fold<ByName<Area>>({
  name: 'imported-areas',
  initial: {},
  on: { 'area.imported': importedAfter, 'area.withdrawn': importedAfter },
});

const atlases = new WeakMap<ByName<Area>, Atlas>([[importedAreas.initial, builtInAtlas]]);

export function atlasWith(imported: ByName<Area>): Atlas {
  let known = atlases.get(imported);
  if (!known) {
    const standing = DESIGNATED_AREAS.filter(({ id }) => !lookup(imported, id));
    atlases.set(imported, (known = new Atlas([...standing, ...Object.values(imported)])));
  }
  return known;
}

export const atlas = derived(({ read }) => atlasWith(read(importedAreas)));
