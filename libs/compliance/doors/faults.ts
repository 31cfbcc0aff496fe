import { type DoorFault, labelOf } from '#events';
import { type ByName, fold, lookup, rule, type Verdict, without } from '../engine/index.js';
import { isChinaDomestic, isPassengerShip, particulars, voyage } from '../ship/index.js';

interface Fault {
  readonly fault: DoorFault;
  readonly entry: string;
}

export const doorFaults = fold<ByName<readonly Fault[]>>({
  name: 'doorFaults',
  initial: {},
  on: {
    'door.fault-found': (all, { id, data: { door, fault } }) => {
      const known = lookup(all, door) ?? [];
      if (known.some((other) => other.fault === fault)) return all;
      return { ...all, [door]: [...known, { fault, entry: id }] };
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
  gaps: 'A dispensation to sail with a fault is not recorded.',
  assess({ read }) {
    const faulty = Object.entries(read(doorFaults));
    if (faulty.length === 0) return undefined;
    const ship = read(particulars);
    const { atSea, departure } = read(voyage);
    const domesticFerry = isChinaDomestic(ship) && isPassengerShip(ship);
    return faulty.map(([door, faults]): Verdict => {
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
        evidence: [...faults.map(({ entry }) => entry), atSea ? departure?.entry : undefined],
      };
    });
  },
});
