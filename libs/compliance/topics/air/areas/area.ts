import type { Instant, Words } from '#events';
import type { GeoPolygon } from '#naval';
import { type Day, startOf } from '../../../engine/index.js';

/** Limits on sulphur, in date order. Each stands until the next. */
export type SulphurLimits = readonly { readonly from: Instant; readonly limitPercent: number }[];

export const limitsFrom = (...rows: (readonly [from: Day, limitPercent: number])[]): SulphurLimits =>
  rows.map(([day, limitPercent]) => ({ from: startOf(day), limitPercent })).sort((a, b) => a.from - b.from);

/** Which ships must meet Tier III in an area. */
export interface Tier3Scope {
  readonly inForceOn?: Day;
  /** Where the building contract decides, the keel counts only for a ship with no contract on record. */
  readonly contractedFrom?: Day;
  readonly keelLaidFrom: Day;
  readonly deliveredFrom?: Day;
}

export interface Area {
  readonly id: string;
  readonly name: Words;
  readonly citation: string;
  readonly sulphurLimits: SulphurLimits;
  readonly tier3?: Tier3Scope;
  /** Set by a state, so it may lie inside one of IMO's. */
  readonly national?: boolean;
  /** Only distillate meets its limit: neither a residual fuel nor a scrubber does. */
  readonly distillateOnly?: boolean;
  /** Where the boundary is `missing`, `polygons` only outline the waters near the area. */
  readonly boundary: 'built-in' | 'imported' | 'missing';
  readonly polygons: readonly GeoPolygon[];
  /** The entry that imported it. */
  readonly entry?: string;
}
