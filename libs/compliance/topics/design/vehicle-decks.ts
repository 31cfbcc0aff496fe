import { rule, type Verdict, type View } from '../../engine/index.js';
import { isPassengerShip, type Particulars, particulars } from '../../ship/index.js';
import { declareAgain, type Declared, declared } from './declarations.js';
import {
  atLeast,
  atMost,
  type Check,
  DECLARED_REACH,
  judge,
  lacking,
  provided,
  unmet,
} from './requirement.js';
import { isDomesticFerry, isBuiltToSolas } from './ships.js';

export type Space = Declared<'space.registered'>;

export const spaces = declared('space.registered');

/** A space is judged by a rule once it gives any of that rule's figures. */
const giving = ({ read }: View, fields: readonly (keyof Space)[]) =>
  read(spaces).filter((space) => space.kind !== 'hold' && fields.some((field) => field in space));

const about = (space: Space, checks: readonly Check[]) => ({
  subject: space.space,
  checks,
  evidence: [space.entry],
  actions: [declareAgain('space.registered', space, unmet(checks))],
});

const DRAINAGE_MARGIN = 1.25;
const WELL_SPACING_M = 40;

function drainageOf({ sprayM3H, nozzlesM3H, drainageM3H, wellSpacingM }: Space): Check[] {
  const inflows = Object.entries({ sprayM3H, nozzlesM3H });
  const knownM3H = (sprayM3H ?? 0) + (nozzlesM3H ?? 0);
  return [
    atLeast('drainageM3H', drainageM3H, DRAINAGE_MARGIN * knownM3H),
    ...inflows.flatMap(([field, flow]) => (flow === undefined ? provided(field, undefined) : [])),
    atMost('wellSpacingM', wellSpacingM, WELL_SPACING_M),
  ];
}

export const deckDrainage = rule({
  id: 'vehicle-deck.drainage',
  title: { en: 'Drainage of a vehicle space', zh: '车辆处所排水' },
  citation: 'SOLAS II-2/20.6.1.4',
  test: 'On ships laid down from 2010, and China domestic ro-ro passenger ships, a vehicle space with a water spray drains 125% of its spray pumps and fire hoses together, by wells at most 40 m apart. A passenger ship’s spaces on or above the bulkhead deck drain by scuppers, and are not judged.',
  reach: DECLARED_REACH,
  gaps: 'A cargo ship’s flag may accept less, with an allowance in her stability information.',
  assess(view) {
    const given = giving(view, ['sprayM3H', 'nozzlesM3H', 'drainageM3H', 'wellSpacingM']);
    if (given.length === 0) return undefined;
    const ship = view.read(particulars);
    const domestic = isDomesticFerry(ship);
    if (!domestic && !(isBuiltToSolas(ship) && ship.keelLaidOn >= '2010-01-01')) return undefined;
    const citation = domestic ? 'China domestic rules 2020, 9/4.3.9.5(1)' : undefined;
    return given
      .filter(
        ({ sprayM3H, lies = 'below' }) => sprayM3H !== 0 && (lies === 'below' || !isPassengerShip(ship)),
      )
      .map((space) => judge(view, { ...about(space, drainageOf(space)), citation }));
  },
});

type Figure = { [Field in keyof Space]-?: Space[Field] & {} extends number ? Field : never }[keyof Space];
type Limits = Partial<Record<Figure, readonly [typeof atLeast, number]>>;

const PORTABLES: Limits = {
  extinguisherSpacingM: [atMost, 20],
  fogApplicators: [atLeast, 3],
  foamUnits: [atLeast, 1],
};
const AISLES: Limits = { aisleWidthM: [atLeast, 0.6], aisleSpacingM: [atMost, 40] };

const OUTFIT: Record<Space['kind'], Limits> = {
  'special-category': { airChanges: [atLeast, 10], callPointM: [atMost, 20], ...PORTABLES, ...AISLES },
  'closed-ro-ro': { airChanges: [atLeast, 6], ...PORTABLES },
  'open-ro-ro': PORTABLES,
  'weather-deck': {
    nozzles: [atLeast, 4],
    fogApplicators: [atLeast, 2],
    foamUnits: [atLeast, 2],
    extinguishers: [atLeast, 4],
  },
  hold: {},
};
const OUTFIT_FIELDS = Object.values(OUTFIT).flatMap((limits) => Object.keys(limits) as Figure[]);

/** Where a space that is not enclosed may lie, by the ship's class (9/1.4). */
const MAY_LIE: Partial<Record<Space['kind'], Record<1 | 2 | 3, readonly Space['lies'][]>>> = {
  'open-ro-ro': { 1: ['above'], 2: ['on', 'above'], 3: ['on', 'above'] },
  'weather-deck': { 1: [], 2: ['above'], 3: ['above'] },
};

const KIND_ALLOWED = {
  id: 'lies',
  en: 'A level at which her class allows this kind of space',
  zh: '本级别船允许设置此类处所的位置',
};

function outfitOf(view: View, space: Space, { roRoClass }: Particulars): Verdict {
  const { kind, lies } = space;
  // Aisles are asked of an open space only if passengers enter it, which giving them shows.
  const hasAisles = kind === 'open-ro-ro' && Object.keys(AISLES).some((field) => field in space);
  const checks = Object.entries({ ...OUTFIT[kind], ...(hasAisles && AISLES) }).map(
    ([field, [bound, limit]]) => bound(field, space[field as Figure], limit),
  );
  if (kind !== 'weather-deck') checks.push(provided('extinguisherAtAccesses', space.extinguisherAtAccesses));
  const levels = MAY_LIE[kind];
  if (levels && roRoClass) {
    const isLone = view.read(spaces).filter((other) => other.kind !== 'hold').length === 1;
    const allowed = (roRoClass === 3 && isLone && lies !== 'below') || levels[roRoClass].includes(lies);
    checks.push(
      provided(KIND_ALLOWED, allowed || (lies || levels[roRoClass].length === 0 ? false : undefined)),
    );
  }
  const verdict = judge(view, about(space, checks));
  return levels && !roRoClass && verdict.status === 'ok'
    ? lacking(view, 'roRoClass', { subject: space.space })
    : verdict;
}

export const deckOutfit = rule({
  id: 'vehicle-deck.outfit',
  title: { en: 'Outfit of a vehicle space', zh: '车辆处所的布置和配备' },
  citation: 'China domestic rules 2020, 9/1.4, 4.3.6.3, 4.3.9',
  test: 'On a China domestic ro-ro passenger ship: 10 air changes an hour in a special category space and 6 in a closed one; extinguishers at most 20 m apart and at each access, 3 fog applicators and a foam unit; in a special category space, call points within 20 m and aisles of 0.6 m at most 40 m apart. A weather deck has 4 nozzles, 2 applicators, 2 foam units and 4 extinguishers. An open space or weather deck lies where her class allows. `missing` lists what fails.',
  reach: DECLARED_REACH,
  gaps: 'A class 3 ship with one vehicle deck may have it in the weather only in sheltered waters or south of the Pearl River, which is not checked.',
  assess(view) {
    const given = giving(view, [...OUTFIT_FIELDS, 'extinguisherAtAccesses', 'lies']);
    if (given.length === 0 || !isDomesticFerry(view.read(particulars))) return undefined;
    return given.map((space) => outfitOf(view, space, view.read(particulars)));
  },
});

export const deckPoints = rule({
  id: 'vehicle-deck.points',
  title: { en: 'Spacing of securing points', zh: '甲板系固点间距' },
  citation: 'China domestic rules 2020, 9/5.2.1.1(1)',
  test: 'On a China domestic ro-ro passenger ship, securing points lie at most 2.5 m apart along the deck, and 2.8 to 3.0 m across it. The rule says "in general", so a failure is only `due`.',
  reach: DECLARED_REACH,
  gaps: 'Give the spacing amidships: the points may be closer at the ends.',
  assess(view) {
    const given = giving(view, ['pointsAlongM', 'pointsAcrossM']);
    if (given.length === 0 || !isDomesticFerry(view.read(particulars))) return undefined;
    return given.map((space) => {
      const { pointsAlongM, pointsAcrossM } = space;
      const checks = [atMost('pointsAlongM', pointsAlongM, 2.5), atMost('pointsAcrossM', pointsAcrossM, 3)];
      if (pointsAcrossM) checks.push(atLeast('pointsAcrossM', pointsAcrossM, 2.8));
      return judge(view, { ...about(space, checks), advisory: true });
    });
  },
});
