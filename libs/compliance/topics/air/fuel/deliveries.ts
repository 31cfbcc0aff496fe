import type { DataOf, Instant, Words } from '#events';
import {
  type Action,
  addMonths,
  type ByName,
  type Day,
  dayOf,
  endOf,
  fold,
  lookup,
  type View,
} from '../../../engine/index.js';
import { isNotOil, kindOf } from './kinds.js';
import { deliveriesOnBoard, nameOf, stock } from './stock.js';

export type DeliveryNote = DataOf<'fuel.delivered'>;

export interface Delivery {
  /** What its fuel goes by: the note's number, with the kind of fuel added where two share a note. */
  readonly bdn: string;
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
    'fuel.delivered': (all, entry, before) => {
      const { id, at, data } = entry;
      const name = nameOf(entry, before);
      const { parcels } = before.read(stock);
      const kept = Object.entries(all).filter(
        ([bdn, delivery]) => endOf(delivery.keepNoteUntil) > at || lookup(parcels, bdn),
      );
      const deliveredOn = dayOf(at);
      const keep = { keepNoteUntil: addMonths(deliveredOn, 36), keepSampleUntil: addMonths(deliveredOn, 12) };
      return {
        ...Object.fromEntries(kept),
        [name]: { bdn: name, note: data, entry: id, at, deliveredOn, ...keep },
      };
    },
    'fuel.record-discarded': (all, { id, data }) =>
      revised(all, data.bdn, ({ discarded }) => ({ discarded: { ...discarded, [data.discarded]: id } })),
    'fuel.matter-closed': (all, { id, data }) => revised(all, data.bdn, () => ({ closedBy: id })),
  },
});

/** Regulation 18.4 spares these the sample and part of the note. */
export const isGasOrLowFlashpoint = (note: DeliveryNote): boolean => isNotOil(kindOf(note));

export const amending = ({ entry, note }: Delivery, change?: Partial<DeliveryNote>): Action => ({
  type: 'entry.amended',
  data: { target: entry, data: { ...note, ...change } },
});

/** What ends the matter of a bad fuel: being rid of it, and then closing it. */
export const closing = (bdn: string, onBoard: boolean): Action[] => [
  ...(onBoard ? [{ type: 'fuel.debunkered', data: { bdn } } as const] : []),
  { type: 'fuel.matter-closed', data: { bdn } },
];

/** The matter of a bad fuel can be closed only once none of it is left. */
export function closureOf({ read }: View, bdn: string): string | undefined {
  const closedBy = lookup(read(deliveries), bdn)?.closedBy;
  return closedBy && !read(deliveriesOnBoard).has(bdn) ? closedBy : undefined;
}

export const HOW_TO_CLOSE: Words = {
  en: 'Once none of the fuel is left, record that the matter is closed.',
  zh: '该燃油清空后，请记录事项结案。',
};
