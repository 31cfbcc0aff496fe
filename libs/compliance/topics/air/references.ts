import type { Entry, EntryType, Words } from '#events';
import {
  type ByName,
  type DanglingReference,
  derived,
  fold,
  lookup,
  type View,
  without,
} from '../../engine/index.js';
import { deliveries } from './fuel/deliveries.js';
import { answersTo, kindNamed, kindOf } from './fuel/kinds.js';
import { stock } from './fuel/stock.js';
import { engines } from './nox/engines.js';
import { incinerators } from './plant/incineration.js';
import { odsEquipment } from './plant/ods.js';

interface Kind {
  readonly name: Words;
  readonly explainedBy: EntryType;
  readonly isKnown: (view: View, name: string) => boolean;
}

const KINDS = {
  fuel: {
    name: { en: 'fuel', zh: '燃油' },
    explainedBy: 'fuel.delivered',
    isKnown: ({ read }, name) => !!(lookup(read(deliveries), name) ?? lookup(read(stock).parcels, name)),
  },
  fuelType: {
    name: { en: 'a stock of', zh: '存油' },
    explainedBy: 'fuel.delivered',
    isKnown: ({ read }, name) =>
      Object.values(read(stock).parcels).some((parcel) => answersTo(parcel, kindNamed(name))),
  },
  engine: {
    name: { en: 'engine', zh: '柴油机' },
    explainedBy: 'engine.registered',
    isKnown: ({ read }, name) => !!lookup(read(engines), name)?.engine,
  },
  equipment: {
    name: { en: 'equipment', zh: '设备' },
    explainedBy: 'ods.equipment-registered',
    isKnown: ({ read }, name) => !!lookup(read(odsEquipment), name),
  },
  incinerator: {
    name: { en: 'incinerator', zh: '焚烧炉' },
    explainedBy: 'incinerator.registered',
    isKnown: ({ read }, name) => !!lookup(read(incinerators), name),
  },
} satisfies Record<string, Kind>;

type KindName = keyof typeof KINDS;
type Unexplained = ByName<{ readonly kind: KindName; readonly name: string; readonly entry: string }>;

function mentioned(all: Unexplained, kind: KindName, name: string | undefined, { id }: Entry, before: View) {
  if (name === undefined || lookup(all, `${kind} ${name}`) || KINDS[kind].isKnown(before, name)) return all;
  return { ...all, [`${kind} ${name}`]: { kind, name, entry: id } };
}

const explained = (all: Unexplained, kind: KindName, name: string | undefined) =>
  without(all, `${kind} ${name}`);

const naming = (kind: KindName, field: string) => (all: Unexplained, entry: Entry, before: View) =>
  mentioned(all, kind, (entry.data as Record<string, string | undefined>)[field], entry, before);

const namingFuel = naming('fuel', 'bdn');

/** Each name that no entry has introduced, with the first entry that used it. */
export const unexplainedNames = fold<Unexplained>({
  name: 'air-references',
  initial: {},
  on: {
    'fuel.delivered': (all, { data }) => {
      const parcel = { ...kindOf(data), notePercent: data.sulphurPercent };
      return Object.values(all)
        .filter(({ kind, name }) => kind === 'fuelType' && answersTo(parcel, kindNamed(name)))
        .reduce((names, { name }) => explained(names, 'fuelType', name), explained(all, 'fuel', data.bdn));
    },
    'fuel.blended': (all, entry, before) =>
      entry.data.parts.reduce(
        (names, { bdn }) => mentioned(names, 'fuel', bdn, entry, before),
        explained(all, 'fuel', entry.data.blend),
      ),
    'fuel.sounded': (all, entry, before) => {
      const { bdn, grade, massT } = entry.data;
      const fuelType = grade ?? entry.data.fuelType;
      if (bdn !== undefined) return namingFuel(all, entry, before);
      return massT > 0
        ? mentioned(all, 'fuelType', fuelType, entry, before)
        : explained(all, 'fuelType', fuelType);
    },
    'fuel.changeover-started': naming('fuel', 'toBdn'),
    'fuel.changeover-completed': naming('fuel', 'toBdn'),
    'fuel.consumed': namingFuel,
    'fuel.debunkered': namingFuel,
    'fuel.exhausted': namingFuel,
    'fuel.sample-tested': namingFuel,
    'fuel.matter-closed': namingFuel,
    'engine.registered': (all, { data }) => explained(all, 'engine', data.engine),
    'engine.tier-changed': naming('engine', 'engine'),
    'engine.tested': naming('engine', 'engine'),
    'engine.removed': naming('engine', 'engine'),
    'ods.equipment-registered': (all, { data }) => explained(all, 'equipment', data.equipment),
    'ods.equipment-removed': naming('equipment', 'equipment'),
    'ods.handled': naming('equipment', 'equipment'),
    'incinerator.registered': (all, { data }) => explained(all, 'incinerator', data.incinerator),
    'incinerator.removed': naming('incinerator', 'incinerator'),
    'waste.incinerated': naming('incinerator', 'incinerator'),
  },
});

const filledFor = (name: string) =>
  kindNamed(name).grade ? { product: name.toUpperCase() } : { fuelType: name };

export const danglingReferences = derived(({ read }): DanglingReference[] =>
  Object.values(read(unexplainedNames)).map(({ kind, name, entry }) => ({
    name,
    kind: KINDS[kind].name,
    explainedBy: KINDS[kind].explainedBy,
    filled: kind === 'fuelType' ? filledFor(name) : { [kind === 'fuel' ? 'bdn' : kind]: name },
    evidence: [entry],
  })),
);
