import type { FuelType, Words } from '#events';
import { type Day, derived, isoOf, lookup } from '../../engine/index.js';
import { strictestOf, unchartedIn } from '../areas/limits.js';
import { lastWaters, positionIsStale } from '../areas/whereabouts.js';
import { type Content, contentOf } from '../sulphur/content.js';
import { scrubber } from '../sulphur/scrubber.js';
import { deliveries } from './deliveries.js';
import { type Feed, procedure, service } from './service.js';
import { holdings, stock } from './stock.js';

export interface FuelOnBoard {
  /** The delivery note's number, or a blend's name. */
  readonly bdn: string;
  readonly product: string | null;
  readonly fuelType: FuelType | null;
  readonly deliveredOn: Day | null;
  readonly deliveredT: number | null;
  readonly remainingT: number;
  readonly sulphurPercent: number | null;
  readonly sulphurBasis: Content['basis'];
  readonly inUse: boolean;
}

export interface FuelInService {
  readonly bdn: string;
  readonly sulphurPercent: number | null;
  readonly since: string;
}

export interface FuelSection {
  readonly onBoard: readonly FuelOnBoard[];
  /** When consumption or a sounding was last reported. */
  readonly reckonedAt: string | null;
  readonly inUse: FuelInService | null;
  /** The fuel to which a changeover is under way. */
  readonly changingTo: FuelInService | null;
  readonly flushingHours: number | null;
  /** These three are at her last position. */
  readonly limitPercent: number | null;
  readonly area: { readonly id: string; readonly name: Words } | null;
  /** An area in force that she may be in, whose boundary is not loaded. */
  readonly nearArea: { readonly id: string; readonly name: Words } | null;
  readonly positionIsStale: boolean;
  /** Null without an approved one. Its ratio is null while it is stopped. */
  readonly scrubber: { readonly so2Co2Ratio: number | null } | null;
}

export const fuelSection = derived((view): FuelSection => {
  const { read, reached } = view;
  const { parcels, reckonedAt } = read(stock);
  const { inUse, changingTo } = read(service);
  const { approval, reading } = read(scrubber);
  const waters = read(lastWaters);
  const limit = waters && strictestOf(waters.within, reached);
  const named = (area?: { id: string; name: Words }) => (area ? { id: area.id, name: area.name } : null);
  const inService = (feed?: Feed) =>
    feed
      ? {
          bdn: feed.bdn,
          sulphurPercent: contentOf(view, feed.bdn).sulphurPercent ?? null,
          since: isoOf(feed.at),
        }
      : null;
  return {
    onBoard: [...read(holdings).keys()].flatMap((bdn) => {
      const parcel = lookup(parcels, bdn);
      if (!parcel?.remainingT) return [];
      const delivery = lookup(read(deliveries), bdn);
      const { sulphurPercent = null, basis } = contentOf(view, bdn);
      return {
        bdn,
        product: delivery?.note.product ?? null,
        fuelType: parcel.fuelType ?? null,
        deliveredOn: delivery?.deliveredOn ?? null,
        deliveredT: delivery?.note.massT ?? null,
        remainingT: parcel.remainingT,
        sulphurPercent,
        sulphurBasis: basis,
        inUse: bdn === inUse?.bdn,
      };
    }),
    reckonedAt: reckonedAt === undefined ? null : isoOf(reckonedAt),
    inUse: inService(inUse),
    changingTo: inService(changingTo),
    flushingHours: read(procedure)?.flushingHours ?? null,
    limitPercent: limit?.limitPercent ?? null,
    area: named(limit?.area),
    nearArea: named(waters && unchartedIn(waters, reached)),
    positionIsStale: read(positionIsStale),
    scrubber: approval ? { so2Co2Ratio: reading?.so2Co2Ratio ?? null } : null,
  };
});
