import type { DataOf, Entry, EntryType, Instant } from '#events';
import { isoOf } from '../../../engine/index.js';
import type { OdsEquipment } from '../plant/ods.js';
import { rounded } from '../words.js';

type Operation = DataOf<'ods.handled'>['operation'] | 'equipment-landed' | 'equipment-discarded';

export interface OdsRecord {
  readonly entry: string;
  readonly at: string;
  readonly operation: Operation;
  /** The paragraph of regulation 12 under which it is entered. */
  readonly item: string;
  readonly equipment: string;
  /** Null for equipment that is not on the list. */
  readonly substance: OdsEquipment['substance'] | null;
  readonly designation: string | null;
  /** Null when whole equipment is removed. */
  readonly massKg: number | null;
  readonly port: string | null;
  readonly remarks: string | null;
}

export interface OdsRecordBook {
  /** The list of regulation 12.5, as it stands. */
  readonly equipment: readonly OdsEquipment[];
  readonly records: readonly OdsRecord[];
  readonly totalsKg: Partial<Record<Operation, number>>;
}

/** The entries that the book is drawn from. */
export const odsRecordBookTypes: readonly EntryType[] = [
  'ods.equipment-registered',
  'ods.equipment-removed',
  'ods.handled',
];

const ITEMS: Record<Operation, string> = {
  recharge: '12.7.1',
  repair: '12.7.2',
  'deliberate-emission': '12.7.3.1',
  'emergency-emission': '12.7.3.1',
  'accidental-emission': '12.7.3.2',
  landed: '12.7.4',
  supplied: '12.7.5',
  'equipment-landed': '12.4',
  'equipment-discarded': '12.4',
};

/** The book of regulation 12.6, oldest first, from a ship's entries in her own time. */
export function odsRecordBook(entries: readonly Entry[], from: Instant = -Infinity): OdsRecordBook {
  const listed = new Map<string, OdsEquipment>();
  const records: OdsRecord[] = [];
  const totalsKg: OdsRecordBook['totalsKg'] = {};
  const record = (
    { id, at }: Entry,
    operation: Operation,
    data: Partial<DataOf<'ods.handled'>> & { equipment: string },
  ) => {
    if (at < from) return;
    const { equipment, massKg = null, port = null, remarks = null } = data;
    const { substance = null, designation = null } = listed.get(equipment) ?? {};
    const item = ITEMS[operation];
    records.push({
      entry: id,
      at: isoOf(at),
      operation,
      item,
      equipment,
      substance,
      designation,
      massKg,
      port,
      remarks,
    });
    if (massKg) totalsKg[operation] = rounded((totalsKg[operation] ?? 0) + massKg, 3);
  };
  for (const entry of entries) {
    if (entry.type === 'ods.equipment-registered') {
      listed.set(entry.data.equipment, { ...entry.data, entry: entry.id });
    } else if (entry.type === 'ods.handled') {
      record(entry, entry.data.operation, entry.data);
    } else if (entry.type === 'ods.equipment-removed') {
      record(entry, entry.data.toReceptionFacility ? 'equipment-landed' : 'equipment-discarded', entry.data);
      listed.delete(entry.data.equipment);
    }
  }
  return { equipment: [...listed.values()], records, totalsKg };
}
