import type { DeclarationType } from '#events';
import { type Rule, rule } from '../../engine/index.js';
import { isPassengerShip, type Particulars, particulars } from '../../ship/index.js';
import { declareAgain, type Declared, declared } from './declarations.js';
import { atLeast, atMost, type Check, DECLARED_REACH, judge, provided, term, unmet } from './requirement.js';
import { isBuiltToSolas, JULY_2010 } from './ships.js';

interface Detail<Type extends DeclarationType> extends Pick<
  Rule,
  'id' | 'title' | 'citation' | 'test' | 'gaps'
> {
  readonly subject?: (one: Declared<Type>) => string;
  /** How it stands once put right, where no single field is at fault. */
  readonly putRight?: (one: Declared<Type>) => Declared<Type>;
  /** None where it does not apply. */
  readonly checks: (one: Declared<Type>, ship: Particulars) => readonly Check[] | false;
}

/** A rule that judges each declaration of one type on its own. */
function detail<Type extends DeclarationType>(
  type: Type,
  { subject, checks, putRight, ...description }: Detail<Type>,
) {
  const source = declared(type);
  return rule({
    ...description,
    reach: DECLARED_REACH,
    assess: (view) =>
      view.read(source).flatMap((one) => {
        const found = checks(one, view.read(particulars));
        if (!found) return [];
        const actions = [declareAgain(type, putRight?.(one) ?? one, unmet(found))];
        return judge(view, { subject: subject?.(one), checks: found, evidence: [one.entry], actions });
      }),
  });
}

/** In a lifeboat and in a raft. */
const FIRST_AID_KIT = {
  bandage: [5, 5],
  gauze: [10, 10],
  'triangular-bandage': [3, 3],
  tape: [1, 1],
  'cotton-wool': [2, 1],
  tourniquet: [2, 2],
  forceps: [1, 0],
  scissors: [1, 1],
  'safety-pin': [10, 0],
  alcohol: [20, 0],
  plaster: [20, 20],
  'burn-ointment': [2, 1],
  'eye-ointment': [2, 0],
  painkiller: [50, 25],
  'co-trimoxazole': [80, 40],
} as const;

const fullKit = (inRaft: boolean) =>
  (Object.keys(FIRST_AID_KIT) as (keyof typeof FIRST_AID_KIT)[])
    .map((supply) => ({ supply, count: FIRST_AID_KIT[supply][inRaft ? 1 : 0] }))
    .filter(({ count }) => count > 0);

const isUnderCoatingStandard = ({ contractedOn, keelLaidOn, deliveredOn = '' }: Particulars) =>
  (contractedOn ? contractedOn >= '2008-07-01' : keelLaidOn >= '2009-01-01') || deliveredOn >= '2012-07-01';

export const detailRules = [
  detail('first-aid-kit.declared', {
    id: 'lifesaving.first-aid',
    title: { en: 'First-aid kit of a survival craft', zh: '救生艇筏急救医药箱' },
    citation: 'China international survey rules, 4/3, appendix 1',
    test: 'Under the Chinese flag, each kit holds the 15 supplies of the table. A raft’s may lack four of them, and have half of four others.',
    gaps: 'Sizes and expiry dates are not checked. Other flags have their own lists.',
    subject: ({ unit }) => unit,
    checks: ({ inRaft, contents }, { flag }) =>
      flag === 'CN' &&
      fullKit(inRaft).map(({ supply, count: least }) => {
        const held = contents.reduce((sum, one) => sum + (one.supply === supply ? one.count : 0), 0);
        return atLeast(term(supply, 'supply'), held, least);
      }),
    putRight: (kit) => ({ ...kit, contents: fullKit(kit.inRaft) }),
  }),
  detail('fire-door.declared', {
    id: 'fire.door-gap',
    title: { en: 'Gap under a fire door', zh: '防火门底部空隙' },
    citation: 'SOLAS II-2/9.4.1.1.2, 9.4.1.2.1, 9.4.2.1',
    test: 'A door with no sill, installed from 1 July 2010, has a gap of at most 12 mm in class "A" and 25 mm in class "B". One with no date is as old as the ship.',
    subject: ({ fireDoor }) => fireDoor,
    checks: ({ rating, gapMm, installedOn }, ship) =>
      isBuiltToSolas(ship) &&
      (installedOn ?? ship.deliveredOn ?? ship.keelLaidOn) >= JULY_2010 && [
        atMost('gapMm', gapMm, rating.startsWith('A') ? 12 : 25),
      ],
  }),
  detail('door-leakage.declared', {
    id: 'door.leakage',
    title: { en: 'Leakage of a watertight door', zh: '水密门渗漏率' },
    citation: 'SOLAS II-1/16.2; CCS GD 02-2009',
    test: 'Under its pressure test a door with a gasket does not leak, and one with a metal seal leaks at most 1 l/min. A large cargo door or a conveyor gate may leak (P + 4.572)h³/6568 l/min, with P its perimeter and h the test head in metres†.',
    subject: ({ door }) => door,
    checks({ seal, leakageLMin, perimeterM, testHeadM }) {
      if (seal !== 'large-cargo') return [atMost('leakageLMin', leakageLMin, seal === 'metal' ? 1 : 0)];
      return perimeterM && testHeadM
        ? [atMost('leakageLMin', leakageLMin, ((perimeterM + 4.572) * testHeadM ** 3) / 6568)]
        : [provided(perimeterM ? 'testHeadM' : 'perimeterM', undefined)];
    },
  }),
  detail('coating.declared', {
    id: 'coating.standard',
    title: { en: 'Protective coating', zh: '保护涂层' },
    citation: 'SOLAS II-1/3-2',
    test: 'From 500 GT, dedicated seawater ballast tanks, and the double sides of a bulk carrier from 150 m, are coated to the performance standard. It binds ships ordered from 1 July 2008, or with no contract laid down from 2009, or delivered from 1 July 2012.',
    gaps: 'With no contract date on record, her keel decides. The coating’s condition is for a surveyor.',
    subject: ({ space }) => space,
    checks: ({ doubleSide, toStandard }, ship) =>
      isBuiltToSolas(ship) &&
      ship.grossTonnage >= 500 &&
      isUnderCoatingStandard(ship) &&
      (!doubleSide || (ship.type === 'bulk-carrier' && ship.lengthM >= 150)) && [
        provided('toStandard', toStandard),
      ],
  }),
  detail('conversion.declared', {
    id: 'subdivision.conversion',
    title: { en: 'Subdivision after a conversion', zh: '改建后的分舱水平' },
    citation: 'SOLAS II-1/1.3.4',
    test: 'After a major conversion, a cargo ship’s A/R is no less than before, or than 1 if it was more.',
    gaps: 'The four indices are taken as declared.',
    checks: ({ attainedBefore, requiredBefore, attainedAfter, requiredAfter }, ship) =>
      isBuiltToSolas(ship) &&
      !isPassengerShip(ship) && [
        atLeast(
          { id: 'attainedAfter', en: 'A/R after the conversion', zh: '改建后的 A/R' },
          attainedAfter / requiredAfter,
          Math.min(1, attainedBefore / requiredBefore),
        ),
      ],
  }),
];
