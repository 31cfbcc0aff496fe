import type { DataOf, Instant, Words } from '#events';
import {
  addMonths,
  type ByName,
  type Day,
  dayOf,
  endOf,
  fold,
  lookup,
  type View,
} from '../../engine/index.js';
import { deliveriesOnBoard, stock } from './stock.js';

export type DeliveryNote = DataOf<'fuel.delivered'>;

export interface Delivery {
  readonly note: DeliveryNote;
  readonly entry: string;
  readonly at: Instant;
  readonly deliveredOn: Day;
  /** Regulation 18.6: three years. */
  readonly keepNoteUntil: Day;
  /** Regulation 18.8.1: twelve months, and longer if the fuel lasts. */
  readonly keepSampleUntil: Day;
  /** The entries by which they were discarded. */
  readonly discarded?: Partial<Record<DataOf<'fuel.record-discarded'>['discarded'], string>>;
  /** The entry that closed the matter with the authorities. */
  readonly closedBy?: string;
}

function revised(all: ByName<Delivery>, bdn: string, change: (delivery: Delivery) => Partial<Delivery>) {
  const delivery = lookup(all, bdn);
  return delivery ? { ...all, [bdn]: { ...delivery, ...change(delivery) } } : all;
}

/** Delivery notes by number, for as long as they must be kept or their fuel lasts. */
export const deliveries = fold<ByName<Delivery>>({
  name: 'fuel-deliveries',
  initial: {},
  on: {
    'fuel.delivered': (all, { id, at, data }, { read }) => {
      const { parcels } = read(stock);
      const kept = Object.entries(all).filter(
        ([bdn, delivery]) => endOf(delivery.keepNoteUntil) > at || lookup(parcels, bdn),
      );
      const deliveredOn = dayOf(at);
      const keep = { keepNoteUntil: addMonths(deliveredOn, 36), keepSampleUntil: addMonths(deliveredOn, 12) };
      return { ...Object.fromEntries(kept), [data.bdn]: { note: data, entry: id, at, deliveredOn, ...keep } };
    },
    'fuel.record-discarded': (all, { id, data }) =>
      revised(all, data.bdn, ({ discarded }) => ({ discarded: { ...discarded, [data.discarded]: id } })),
    'fuel.matter-closed': (all, { id, data }) => revised(all, data.bdn, () => ({ closedBy: id })),
  },
});

const LOW_FLASHPOINT_FUELS: readonly DeliveryNote['fuelType'][] = [
  'lng',
  'lpg',
  'ethane',
  'methanol',
  'ethanol',
];

/** Regulation 18.4 spares these the sample and part of the note. */
export const isGasOrLowFlashpoint = ({ fuelType }: DeliveryNote): boolean =>
  LOW_FLASHPOINT_FUELS.includes(fuelType);

/** The matter of a bad fuel can be closed only once none of it is left. */
export function closureOf({ read }: View, bdn: string): string | undefined {
  const closedBy = lookup(read(deliveries), bdn)?.closedBy;
  return closedBy && !read(deliveriesOnBoard).has(bdn) ? closedBy : undefined;
}

export const HOW_TO_CLOSE: Words = {
  en: 'Once none of the fuel is left, record that the matter is closed.',
  zh: '该燃油清空后，请记录事项结案。',
};
