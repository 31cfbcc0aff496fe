import type { Instant } from '#events';
import { type GeoPoint, greatCircle } from '#naval';
import { HOUR } from '../../engine/index.js';
import type { Atlas } from '../../topics/air/areas/atlas.js';
import { asAt, limitIn } from '../../topics/air/areas/limits.js';
import { GAP_HOURS } from '../../topics/carbon/accounts/odometer.js';
import { rounded } from '../../topics/carbon/accounts/sums.js';
import type { VoyageOrStay } from './figures.js';

const MOST_POINTS = 120;

export type Seen = GeoPoint & { readonly at: Instant };

/** One leg's track, thinned as it grows, and her hours in each control area. */
export class Wake {
  private points: GeoPoint[] = [];
  private count = 0;
  private stride = 1;
  private last?: Seen;
  private readonly areas = new Map<string, VoyageOrStay['controlAreas'][number]>();

  add(next: Seen, atlas: Atlas): void {
    const { last } = this;
    this.last = next;
    if (this.count++ % this.stride === 0) this.points.push({ lat: next.lat, lon: next.lon });
    if (this.points.length >= MOST_POINTS) {
      this.points = this.points.filter((_, index) => index % 2 === 0);
      this.stride *= 2;
    }
    if (!last || next.at <= last.at) return;
    const hours = (next.at - last.at) / HOUR;
    const stayed = last.lat === next.lat && last.lon === next.lon;
    if (hours > GAP_HOURS && !stayed) return;
    const steps = stayed ? 1 : Math.ceil(hours * 2);
    for (let step = 0; step < steps; step++) {
      const { lat, lon } = stayed ? last : greatCircle.between(last, next, (step + 0.5) / steps);
      for (const { id, name, sulphurLimits } of atlas.watersOf(atlas.keyAt(lat, lon)).within) {
        if (limitIn(sulphurLimits, asAt(last.at)) === undefined) continue;
        this.areas.set(id, { area: id, name, hours: (this.areas.get(id)?.hours ?? 0) + hours / steps });
      }
    }
  }

  /** In port she lies where she was last seen. */
  lieUntil(at: Instant, atlas: Atlas): void {
    if (this.last) this.add({ ...this.last, at }, atlas);
  }

  get shown(): Pick<VoyageOrStay, 'track' | 'controlAreas'> {
    const isLastKept = !this.last || (this.count - 1) % this.stride === 0;
    return {
      track: [...this.points, ...(isLastKept ? [] : [this.last as Seen])].map(({ lat, lon }) => ({
        lat,
        lon,
      })),
      controlAreas: [...this.areas.values()].map((area) => ({ ...area, hours: rounded(area.hours, 1) })),
    };
  }
}
