import { type DoorFault, labelOf } from '#events';
import { type ByName, fold, lookup, rule, type Verdict, without } from '../../engine/index.js';
import {
  atSeaAfter,
  atSeaSince,
  isChinaDomestic,
  isPassengerShip,
  type Logged,
  particulars,
} from '../../ship/index.js';

export interface Fault extends Logged {
  readonly fault: DoorFault;
}

export const doorFaults = fold<ByName<readonly Fault[]>>({
  name: 'doorFaults',
  initial: {},
  on: {
    'door.fault-found': (all, { id, at, data: { door, fault } }) => {
      const known = lookup(all, door) ?? [];
      if (known.some((other) => other.fault === fault)) return all;
      return { ...all, [door]: [...known, { fault, at, entry: id }] };
    },
    'door.fault-cleared': (all, { data: { door, fault } }) => {
      const left = (lookup(all, door) ?? []).filter((other) => other.fault !== fault);
      return left.length > 0 ? { ...all, [door]: left } : without(all, door);
    },
    'door.removed': (all, { data }) => without(all, data.door),
  },
});

export const doorFault = rule({
  id: 'door.fault',
  title: { en: 'Faults in doors and their indicators', zh: '门及其指示器的故障' },
  citation: 'SOLAS II-1/13.6, 13-1, 15-1, 17-1',
  test: 'A door with a fault in its indicator, leakage detection, seal or gear is `due` in port and a breach at sea, until each fault is cleared.',
  reach: 'A fault stands until it is logged as cleared. Closing or testing the door does not clear it.',
  gaps: 'A dispensation to sail with a fault is not recorded.',
  assess(view) {
    const { read } = view;
    const faulty = Object.entries(read(doorFaults));
    if (faulty.length === 0) return undefined;
    const ship = read(particulars);
    const domesticFerry = isChinaDomestic(ship) && isPassengerShip(ship);
    return faulty.map(([door, faults]): Verdict => {
      const atSea = faults.some(({ at }) => atSeaAfter(view, at));
      const names = faults.map(({ fault }) => labelOf(fault, 'fault'));
      return {
        subject: door,
        status: atSea ? 'breach' : 'due',
        citation: domesticFerry ? 'China domestic rules 2020, 9/1.7.4, 1.7.5' : undefined,
        message: {
          en: `"${door}": ${names.map((name) => name?.en.toLowerCase()).join('; ')}. Repair it, and log the fault as cleared: she may not be at sea with it.`,
          zh: `“${door}”：${names.map((name) => name?.zh).join('；')}。请修复并记录故障已排除，船舶不得带此故障航行。`,
        },
        values: { faults: faults.map(({ fault }) => fault) },
        evidence: [...faults.map(({ entry }) => entry), read(atSeaSince)?.entry],
        actions: faults.map(({ fault }) => ({ type: 'door.fault-cleared', data: { door, fault } })),
      };
    });
  },
});
