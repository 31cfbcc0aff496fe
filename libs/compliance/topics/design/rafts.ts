import type { Action, Verdict, View } from '../../engine/index.js';
import { isPassengerShip, isTanker, type Particulars } from '../../ship/index.js';
import { declareAgain } from './declarations.js';
import { capacityOf, entriesOf, itemsOf, numberOf, type Outfit, SIDES } from './outfit.js';
import { atLeast, judge, lacking, provided, term, unmet } from './requirement.js';
import { isDomesticFerry, isBuiltToSolas } from './ships.js';

const PORTABLE_UNDER_KG = 185;
const WITHOUT_BOATS_UNDER_M = 85;
const SPS_AS_CARGO_SHIP_TO = 60;

const subject = 'liferaft';
const sideZh = { port: '左舷', starboard: '右舷' };

const isPortable = ({ transferable, massKg = Infinity }: Outfit) =>
  !!transferable && massKg < PORTABLE_UNDER_KG;

export const isEquippedAsCargoShip = (ship: Particulars) =>
  isBuiltToSolas(ship) &&
  !isPassengerShip(ship) &&
  !(ship.type === 'special-purpose' && (ship.personsOnBoard ?? 0) > SPS_AS_CARGO_SHIP_TO);

export const mayLackBoats = (ship: Particulars) => ship.lengthM < WITHOUT_BOATS_UNDER_M && !isTanker(ship);

function gapIn(raft: Outfit): keyof Outfit | undefined {
  if (raft.capacity === undefined) return 'capacity';
  if (raft.transferable && raft.massKg === undefined) return 'massKg';
  return raft.side || isPortable(raft) ? undefined : 'side';
}

/** The places that must be had on one side, by the boats that she carries. */
function placesOn(side: 'port' | 'starboard', all: readonly Outfit[], ship: Particulars, persons: number) {
  const rafts = itemsOf(all, 'liferaft').filter(({ count }) => count !== 0);
  const stowed = rafts.filter((raft) => raft.side === side);
  const usable = rafts.filter((raft) => raft.side === side || isPortable(raft));
  const places = { id: side, en: `Places in rafts to ${side}`, zh: `${sideZh[side]}救生筏容量` };
  const has = (item: Outfit['item']) => numberOf(itemsOf(all, item)) > 0;
  if (has('free-fall-lifeboat') && !has('lifeboat')) return [atLeast(places, capacityOf(stowed), persons)];
  if (has('lifeboat') || !mayLackBoats(ship)) return [atLeast(places, capacityOf(usable), persons)];

  // A portable raft with no side given may be stowed on either.
  const portable = rafts.filter(isPortable);
  const areAllPortable =
    capacityOf(portable) >= 2 * persons &&
    SIDES.every((each) => capacityOf(portable.filter((raft) => (raft.side ?? each) === each)) >= persons);
  const largest = Math.max(0, ...usable.map(({ capacity = 0 }) => capacity));
  return [
    areAllPortable
      ? atLeast(places, capacityOf(usable), persons)
      : atLeast(places, capacityOf(stowed), Math.ceil(1.5 * persons)),
    atLeast(
      { id: side, en: `${places.en}, with the largest lost`, zh: `损失最大一只后的${places.zh}` },
      capacityOf(usable) - largest,
      persons,
    ),
  ];
}

function cargoShipRafts(view: View, all: readonly Outfit[], ship: Particulars): Verdict {
  const about = { subject, citation: 'SOLAS III/31.1' };
  if (!ship.personsOnBoard) return lacking(view, 'personsOnBoard', about);
  const rafts = itemsOf(all, 'liferaft');
  const known = SIDES.flatMap((side) => placesOn(side, all, ship, ship.personsOnBoard!));
  // A raft that is not fully described counts for nothing, and matters only if the rest fall short.
  const unclear = unmet(known).length > 0 && rafts.find((raft) => raft.count !== 0 && gapIn(raft));
  const checks = unclear ? [provided(term(gapIn(unclear)!, 'outfit.declared'), undefined)] : known;
  const actions: Action[] = unclear
    ? [declareAgain('outfit.declared', unclear)]
    : SIDES.filter((side) => unmet(checks).includes(side)).map((side) => ({
        type: 'outfit.declared',
        data: { item: subject, side },
      }));
  const evidence = [...entriesOf(itemsOf(all, subject, 'lifeboat', 'free-fall-lifeboat')), ship.entry];
  return judge(view, { ...about, checks, evidence, actions });
}

const FERRY_RAFTS = ['floatFree', 'boardingRamp', 'selfRighting'] as const;

function ferryRafts(view: View, declared: readonly Outfit[]): Verdict {
  const rafts = declared.filter(({ count }) => count !== 0);
  const ofAll = (feature: (typeof FERRY_RAFTS)[number]) =>
    rafts.some((raft) => raft[feature] === false) ? false : rafts.every((raft) => raft[feature]) || undefined;
  const first = rafts.find((raft) => FERRY_RAFTS.some((feature) => !raft[feature]));
  return judge(view, {
    subject,
    citation: 'China domestic rules 2020, 9/4.4.3, 4.4.4',
    checks: FERRY_RAFTS.map((feature) => provided(feature, ofAll(feature))),
    evidence: entriesOf(declared),
    actions: first && [
      declareAgain(
        'outfit.declared',
        first,
        FERRY_RAFTS.filter((feature) => !first[feature]),
      ),
    ],
  });
}

export function raftVerdict(view: View, all: readonly Outfit[], ship: Particulars): Verdict | undefined {
  const isFerry = isDomesticFerry(ship);
  if (!isFerry && !isEquippedAsCargoShip(ship)) return undefined;
  const rafts = itemsOf(all, subject);
  if (rafts.length > 0) return isFerry ? ferryRafts(view, rafts) : cargoShipRafts(view, all, ship);
  return judge(view, {
    subject,
    checks: [provided(term(subject, 'item'), undefined)],
    actions: [{ type: 'outfit.declared', data: { item: subject } }],
  });
}
