import type { Words } from '#events';
import { type Action, rule, type Verdict, type View } from '../../engine/index.js';
import { isInternational, isPassengerShip, type Particulars, particulars } from '../../ship/index.js';
import { solasShip } from '../surveys/certificates/regimes.js';
import { declareAgain } from './declarations.js';
import {
  declaredNumberOf,
  entriesOf,
  itemsOf,
  numberOf,
  type Outfit,
  outfit,
  SIDES,
  whileListing,
} from './outfit.js';
import { isEquippedAsCargoShip, mayLackBoats, raftVerdict } from './rafts.js';
import { atLeast, DECLARED_REACH, judge, provided, term, unmet } from './requirement.js';
import { isDomesticFerry, JULY_2010 } from './ships.js';

type Item = Outfit['item'];

const declaring = (item: Item, side?: Outfit['side']): Action => ({
  type: 'outfit.declared',
  data: { item, side },
});

interface Counted {
  readonly item: Item;
  /** What does as well. */
  readonly or?: Item;
  readonly citation: string;
  /** In place of the item's name. */
  readonly what?: Words;
  readonly ships: (ship: Particulars, all: readonly Outfit[]) => boolean;
  readonly least?: (all: readonly Outfit[], ship: Particulars) => number;
}

const RAFTS_TO_A_DEVICE = 4;
const raftsIn = (all: readonly Outfit[]) => numberOf(itemsOf(all, 'liferaft'));
const forRafts = (all: readonly Outfit[]) => Math.ceil(raftsIn(all) / RAFTS_TO_A_DEVICE);
const isClassOne = (ship: Particulars) => isDomesticFerry(ship) && ship.roRoClass === 1;

/** A ship with a free-fall boat keeps one device in it and one by the bridge. */
const needsDeviceEachSide = (ship: Particulars, all: readonly Outfit[]) =>
  solasShip(ship) && numberOf(itemsOf(all, 'free-fall-lifeboat')) === 0;

/** What she needs a number of: one, unless `least` says otherwise. */
const COUNTED: readonly Counted[] = [
  {
    item: 'lifeboat',
    or: 'free-fall-lifeboat',
    what: { en: 'Lifeboats (their places are not checked)', zh: '救生艇数量（未核查乘员定额）' },
    citation: 'SOLAS III/31.1',
    ships: (ship) => isEquippedAsCargoShip(ship) && !mayLackBoats(ship),
  },
  {
    item: 'locating-device',
    citation: 'SOLAS III/6.2.2',
    ships: (ship, all) => solasShip(ship, 300) && !needsDeviceEachSide(ship, all),
    least: (_, ship) => (solasShip(ship) ? 2 : 1),
  },
  {
    item: 'raft-locating-device',
    citation: 'SOLAS III/26.2.5',
    ships: (ship, all) => isInternational(ship) && ship.type === 'ro-ro-passenger' && raftsIn(all) > 0,
    least: forRafts,
  },
  {
    item: 'raft-locating-device',
    citation: 'China domestic rules 2020, 9/4.6.2',
    ships: (ship, all) => isDomesticFerry(ship) && raftsIn(all) > 0,
    least: forRafts,
  },
  {
    item: 'helicopter-pick-up-area',
    or: 'helicopter-landing-area',
    citation: 'China domestic rules 2020, 9/4.4.2',
    ships: (ship) => isClassOne(ship) && ship.lengthM < 130,
  },
  {
    item: 'helicopter-landing-area',
    citation: 'China domestic rules 2020, 9/4.4.2',
    ships: (ship) => isClassOne(ship) && ship.lengthM >= 130,
  },
];

function countOf(view: View, all: readonly Outfit[], ship: Particulars, counted: Counted): Verdict {
  const { item, or = item, citation, what, least } = counted;
  const hers = itemsOf(all, item, or);
  return judge(view, {
    subject: item,
    citation,
    checks: [atLeast({ ...term(item, 'item'), ...what }, declaredNumberOf(hers), least?.(all, ship) ?? 1)],
    evidence: entriesOf(hers),
    actions: [declaring(item)],
  });
}

function devicesEachSide(view: View, all: readonly Outfit[]): Verdict {
  const devices = itemsOf(all, 'locating-device');
  const isOpen = devices.length === 0 || (numberOf(devices) >= 2 && devices.some(({ side }) => !side));
  const checks = SIDES.map((side) => {
    const count = numberOf(devices.filter((device) => device.side === side));
    const what = { id: side, en: `Devices to ${side}`, zh: side === 'port' ? '左舷数量' : '右舷数量' };
    return atLeast(what, count === 0 && isOpen ? undefined : count, 1);
  });
  return judge(view, {
    subject: 'locating-device',
    citation: 'SOLAS III/6.2.2; HSC Code 8.2.1.2',
    checks,
    evidence: entriesOf(devices),
    actions: SIDES.filter((side) => unmet(checks).includes(side)).map((side) =>
      declaring('locating-device', side),
    ),
  });
}

const PROOF_FACTOR = 1.1;
const BOATS: readonly Item[] = ['lifeboat', 'free-fall-lifeboat', 'rescue-boat'];

function personKg({ item }: Outfit, ship: Particulars): number {
  if (item === 'lifeboat' && isPassengerShip(ship)) return 75;
  return ship.keelLaidOn >= (item === 'liferaft' ? '2012-01-01' : JULY_2010) ? 82.5 : 75;
}

/** A raft has a proof load only if a davit launches it. */
const isProved = (craft: Outfit) =>
  craft.count !== 0 &&
  (BOATS.includes(craft.item)
    ? 'massKg' in craft || 'proofLoadKg' in craft
    : craft.item === 'liferaft' && 'proofLoadKg' in craft);

function proofLoadOf(view: View, craft: Outfit, ship: Particulars): Verdict {
  const { item, side, unit, massKg, capacity, proofLoadKg } = craft;
  const gaps = (['massKg', 'capacity'] as const).filter((field) => craft[field] === undefined);
  const checks =
    massKg && capacity
      ? [
          atLeast(
            'proofLoadKg',
            proofLoadKg,
            Math.round(PROOF_FACTOR * (massKg + capacity * personKg(craft, ship))),
          ),
        ]
      : gaps.map((field) => provided(term(field, 'outfit.declared'), undefined));
  return judge(view, {
    subject: ['proof-load', item, unit ?? side ?? []].flat().join('/'),
    citation: 'SOLAS III/20.11; LSA Code 4.4.2, 4.7.2, 5.1',
    checks,
    evidence: [craft.entry],
    actions: [declareAgain('outfit.declared', craft, unmet(checks))],
  });
}

const FOR_FIRE: readonly Item[] = ['breathing-apparatus', 'air-compressor', 'air-store'];

export const lifesavingOutfit = rule({
  id: 'lifesaving.outfit',
  subjectField: 'item',
  title: { en: 'Life-saving outfit', zh: '救生设备配备' },
  citation: 'SOLAS III/6, 20, 26, 31; China domestic rules 2020, 9/4.4',
  test: 'A cargo ship with lifeboats has rafts for all persons on each side, where a raft under 185 kg that is easily moved counts for both. One under 85 m† with none has 150% a side, unless her rafts are such, and 100% with any one lost. A locating device is carried on each side, or one from 300 to 500 GT, and a ro-ro passenger ship has one more for every four rafts. A boat’s proof load is 1.1 times its laden mass. A China domestic ferry’s rafts float free, have ramps and right themselves or reverse; in class 1 she has a helicopter pick-up area, and from 130 m a landing area.',
  reach: `${DECLARED_REACH} A list begun at sea has a day in which to be completed. Servicing is followed by \`service.interval\`.`,
  gaps: 'The capacity of lifeboats, and passenger ships’ survival craft, are not judged, nor are the rafts of drilling units and high-speed craft. With a free-fall boat alone, rafts count only on their own side†. A person is 82.5 kg on ships laid down from 1 July 2010 (in a raft, from 2012†), and 75 kg before and in a passenger ship’s lifeboat; a newer boat on an older ship is not told apart.',
  assess(view) {
    const all = view.read(outfit).filter(({ item }) => !FOR_FIRE.includes(item));
    if (all.length === 0) return undefined;
    const ship = view.read(particulars);
    return [
      raftVerdict(view, all, ship) ?? [],
      needsDeviceEachSide(ship, all) ? devicesEachSide(view, all) : [],
      COUNTED.filter(({ ships }) => ships(ship, all)).map((counted) => countOf(view, all, ship, counted)),
      (isInternational(ship) ? all.filter(isProved) : []).map((craft) => proofLoadOf(view, craft, ship)),
    ]
      .flat()
      .map((verdict) => whileListing(view, verdict));
  },
});
