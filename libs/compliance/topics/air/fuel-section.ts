import { type Consumer, consumers, type FuelType, type Words } from '#events';
import { type Day, derived, isoOf, lookup } from '../../engine/index.js';
import { strictestOf, unchartedIn } from './areas/limits.js';
import { lastWaters, positionIsStale } from './areas/whereabouts.js';
import { type Content, contentOf } from './sulphur/content.js';
import { firings } from './sulphur/firing.js';
import { scrubberApproval, scrubbers } from './sulphur/scrubber.js';
import { lastReport } from './fuel/consumption.js';
import { deliveries } from './fuel/deliveries.js';
import { type Feed, procedure, service } from './fuel/service.js';
import { holdings, stock } from './fuel/stock.js';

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

export interface FuelBurning {
  readonly consumer: Consumer;
  /** Where it may be any of several fuels, the one with the most sulphur. */
  readonly bdn: string | null;
  readonly sulphurPercent: number | null;
  /** What shows it: a changeover, a report of consumption, or only that it is on board. */
  readonly basis: 'changeover' | 'consumption' | 'stock';
}

export interface FuelSection {
  readonly onBoard: readonly FuelOnBoard[];
  /** When consumption or a sounding was last reported. */
  readonly reckonedAt: string | null;
  /** By the main engines' last changeover, or else the worst that she last reported burning. */
  readonly inUse: FuelInService | null;
  /** For each consumer that runs. */
  readonly burning: readonly FuelBurning[];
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
  const reading = consumers.map((consumer) => read(scrubbers)[consumer].reading).find(Boolean);
  const known = read(firings).filter(({ basis }) => basis !== 'stock');
  const [burnt] = known
    .filter(({ burn }) => burn)
    .sort((a, b) => (b.fuel.sulphurPercent ?? 0) - (a.fuel.sulphurPercent ?? 0));
  const bdn = burnt?.fuel.bdn;
  const reported = bdn === undefined ? undefined : { bdn, at: read(lastReport)?.from ?? 0 };
  const waters = read(lastWaters);
  const limit = waters && strictestOf(waters.within, reached);
  const named = (area?: { id: string; name: Words }) => (area ? { id: area.id, name: area.name } : null);
  const inService = (feed?: Pick<Feed, 'bdn' | 'at'>) =>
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
        inUse: known.some(({ fuel }) => fuel.bdn === bdn && !fuel.why),
      };
    }),
    reckonedAt: reckonedAt === undefined ? null : isoOf(reckonedAt),
    inUse: inService(inUse ?? reported),
    burning: read(firings).map(({ consumer, fuel, basis }) => ({
      consumer,
      bdn: fuel.bdn ?? null,
      sulphurPercent: fuel.sulphurPercent ?? null,
      basis,
    })),
    changingTo: inService(changingTo),
    flushingHours: read(procedure)?.flushingHours ?? null,
    limitPercent: limit?.limitPercent ?? null,
    area: named(limit?.area),
    nearArea: named(waters && unchartedIn(waters, reached)),
    positionIsStale: read(positionIsStale),
    scrubber: read(scrubberApproval) ? { so2Co2Ratio: reading?.so2Co2Ratio ?? null } : null,
  };
});
