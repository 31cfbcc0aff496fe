import type { DataOf, Words } from '#events';
import { type Action, derived, fold } from '../engine/index.js';

export type StatedParticulars = DataOf<'vessel.registered'> & {
  /** The registration's entry, for evidence. */
  readonly entry: string;
};

/** What rules go by. A breadth or depth that is not stated is NaN: ask `hasDimensions` before calculating. */
export type Particulars = StatedParticulars &
  Required<Pick<StatedParticulars, 'keelLaidOn' | 'lengthM' | 'breadthM' | 'depthM'>>;

interface Registration {
  readonly particulars: StatedParticulars;
  readonly withdrawn: boolean;
}

const changed = (ship: Registration | null, { data }: { data: Partial<StatedParticulars> }) =>
  ship && { ...ship, particulars: { ...ship.particulars, ...data } };

/** Registering a vessel again replaces her particulars from that time, and brings her back into the fleet. */
export const registration = fold<Registration | null>({
  name: 'registration',
  initial: null,
  on: {
    'vessel.registered': (_, { id, data }) => ({ particulars: { ...data, entry: id }, withdrawn: false }),
    'vessel.flag-changed': changed,
    'vessel.renamed': changed,
    'vessel.manager-changed': changed,
    'vessel.withdrawn': (ship) => ship && { ...ship, withdrawn: true },
  },
});

export const statedParticulars = derived(({ read }): StatedParticulars => {
  const ship = read(registration);
  if (!ship) throw new Error('The vessel is not registered');
  return ship.particulars;
});

/** Keels are sometimes laid years ahead, to come under the older rules. */
const YEARS_BUILDING = 5;
/** The rule length as a share of the length overall, and as a multiple of the tonnage's cube root. Both are generous. */
const OF_OVERALL = { least: 0.8, most: 1 };
const OF_TONNAGE = { least: 2, most: 12 };

function atEnd(ship: StatedParticulars, end: 'least' | 'most'): Particulars {
  const { deliveredOn, lengthOverallM, grossTonnage } = ship;
  const year = ship.builtYear ?? Number(deliveredOn?.slice(0, 4));
  const keelLaidOn = end === 'least' ? `${year - YEARS_BUILDING}-01-01` : (deliveredOn ?? `${year}-12-31`);
  const lengthM = lengthOverallM
    ? lengthOverallM * OF_OVERALL[end]
    : Math.cbrt(grossTonnage) * OF_TONNAGE[end];
  return { keelLaidOn, lengthM, breadthM: NaN, depthM: NaN, ...ship };
}

/** As stated, or else as new and as long as she can be. `eitherWay` asks each rule about the other end too. */
export const particulars = derived(({ read }) => atEnd(read(statedParticulars), 'most'));

export const oldestAndShortest = derived(({ read }) => atEnd(read(statedParticulars), 'least'));

const ROUGH = ['keelLaidOn', 'lengthM'] as const;

export const roughIn = (ship: StatedParticulars) => ROUGH.filter((field) => ship[field] === undefined);

export const isExact = derived(({ read }) => {
  const ship = read(registration);
  return !!ship && roughIn(ship.particulars).length === 0;
});

/** Whether enough of her hull is stated to calculate with. */
export const hasDimensions = derived(({ read }) => {
  const { lengthM, lengthOverallM, breadthM, depthM } = read(statedParticulars);
  return [lengthM ?? lengthOverallM, breadthM, depthM].every((metres) => metres !== undefined);
});

export const NO_DIMENSIONS: Words = {
  en: 'Her length, breadth or depth is not on record. Add them to her registration.',
  zh: '缺少船长、船宽或型深。请在船舶登记中补充。',
};

/** Her registration as it stands, for adding to. */
export const registerAgain = ({ entry: _entry, ...data }: StatedParticulars): Action => ({
  type: 'vessel.registered',
  data,
});

export const inFleet = derived(({ read }) => read(registration)?.withdrawn !== true);

export const isPassengerShip = (ship: StatedParticulars): boolean =>
  ship.type === 'passenger' || ship.type === 'ro-ro-passenger';

export const isRoRo = (ship: StatedParticulars): boolean =>
  ship.type === 'ro-ro-cargo' || ship.type === 'vehicle-carrier' || ship.type === 'ro-ro-passenger';

export const isTanker = (ship: StatedParticulars): boolean =>
  ship.type === 'oil-tanker' || ship.type === 'chemical-tanker' || ship.type === 'gas-carrier';

/** SOLAS X/2: the High-Speed Craft Codes cover craft built from 1996. */
export const isUnderHighSpeedCode = (ship: Particulars): boolean =>
  ship.highSpeed !== undefined && ship.keelLaidOn >= '1996-01-01';

/** Unless her registration says, a jack-up is towed and other drilling units are not. */
export const isUnpropelled = ({ type, unitKind, selfPropelled }: StatedParticulars): boolean =>
  type === 'pontoon' || (type === 'drilling-unit' && !(selfPropelled ?? unitKind !== 'self-elevating'));

/** The conventions bind ships on international voyages. Others sail under their flag's own rules. */
export const isInternational = (ship: StatedParticulars): boolean =>
  (ship.trade ?? 'international') === 'international';

export const isChinaDomestic = (ship: StatedParticulars): boolean => ship.trade === 'china-domestic';
