import { essentialSystems, type ShipSystem, systemsFor } from '#events';
import { rule, type Verdict, type View } from '../../engine/index.js';
import { isPassengerShip, type Particulars, particulars } from '../../ship/index.js';
import { declareAgain, type Declared, declared } from './declarations.js';
import { sensorChecks } from './flood-detection.js';
import { atLeast, type Check, DECLARED_REACH, judge, lacking, provided, term, unmet } from './requirement.js';
import { isBuiltToSolas, JULY_2010 } from './ships.js';

type Systems = Declared<'systems.declared'>;

const systems = declared('systems.declared');

const SPS_AS_PASSENGER_SHIP_FROM = 240;

const isLargeSps = ({ type, personsOnBoard = 0 }: Particulars) =>
  type === 'special-purpose' && personsOnBoard >= SPS_AS_PASSENGER_SHIP_FROM;

const isLong = ({ lengthM, mainVerticalZones }: Particulars) =>
  lengthM >= 120 || (mainVerticalZones === undefined ? undefined : mainVerticalZones >= 3);

interface Requirement {
  readonly citation: string;
  /** Nothing, where it turns on a particular that is not on record: her zones, unless another is named. */
  readonly ships: (ship: Particulars) => boolean | undefined;
  readonly turnsOn?: keyof Particulars;
  readonly hours?: readonly [what: { en: string; zh: string }, least: number];
}

const REQUIREMENTS: Record<Systems['requirement'], Requirement> = {
  'safe-return': {
    citation: 'SOLAS II-2/21; II-1/8-1',
    ships: isLong,
  },
  evacuation: {
    citation: 'SOLAS II-2/22.3',
    ships: isLong,
    hours: [{ en: 'Hours of working with a zone lost', zh: '一个主竖区失效后可运行的小时数' }, 3],
  },
  'safety-centre': {
    citation: 'SOLAS II-2/23.6; II-1/41.6',
    ships: () => true,
    hours: [{ en: 'Hours of supplementary light in cabins', zh: '舱室辅助照明的小时数' }, 0.5],
  },
  'flood-detection': {
    citation: 'SOLAS II-1/22-1',
    ships: ({ personsOnBoard, passengers = 0 }) =>
      passengers >= 36 || (personsOnBoard === undefined ? undefined : personsOnBoard >= 36),
    turnsOn: 'personsOnBoard',
  },
};

/** The room, if any, that every set of a system needs, so that flooding it leaves none. */
function fatalRoomOf(system: ShipSystem, { sets = [] }: Systems): string | undefined {
  const own = sets.filter(({ essential }) => essential === system);
  return own[0]?.rooms.find((room) => own.every(({ rooms }) => rooms.includes(room)));
}

function checksOf(hers: Systems, { hours }: Requirement): Check[] {
  const checks = systemsFor[hers.requirement].map((system) => {
    const check = provided(term(system, 'provided'), hers.provided.includes(system));
    const room =
      hers.requirement === 'safe-return' && essentialSystems.includes(system) && fatalRoomOf(system, hers);
    if (!room) return check;
    const { en, zh } = check.what;
    return provided({ id: system, en: `${en}, with "${room}" flooded`, zh: `“${room}”进水后的${zh}` }, false);
  });
  return hours ? [...checks, atLeast({ id: 'hours', ...hours[0] }, hers.hours, hours[1])] : checks;
}

function verdictOn(view: View, subject: Systems['requirement'], ship: Particulars): Verdict | [] {
  const requirement = REQUIREMENTS[subject];
  const { citation, turnsOn = 'mainVerticalZones' } = requirement;
  const about = { subject, citation };
  const applies = requirement.ships(ship);
  if (applies === false) return [];
  const hers = view.read(systems).find((one) => one.requirement === subject);
  if (!hers) {
    if (!applies) return lacking(view, turnsOn, about);
    return judge(view, {
      ...about,
      checks: [provided(term(subject, 'requirement'), undefined)],
      actions: [
        { type: 'systems.declared', data: { requirement: subject, provided: [...systemsFor[subject]] } },
      ],
    });
  }
  const checks = subject === 'flood-detection' ? sensorChecks(view, hers) : checksOf(hers, requirement);
  if (!applies && unmet(checks).length > 0) return lacking(view, turnsOn, about);
  const blank = unmet(checks).filter((id) => id === 'hours');
  const putRight = { ...hers, provided: [...new Set([...hers.provided, ...systemsFor[subject]])] };
  return judge(view, {
    ...about,
    checks,
    evidence: [hers.entry],
    actions: [declareAgain('systems.declared', putRight, blank)],
  });
}

export const shipSystems = rule({
  id: 'ship.systems',
  subjectField: 'requirement',
  title: { en: 'Passenger ship’s systems', zh: '客船系统' },
  citation: 'SOLAS II-1/8-1, 22-1; II-2/21 to 23',
  test: 'For passenger ships laid down from 1 July 2010, and special purpose ships from 240 persons. From 120 m or three main vertical zones: 13 systems and 8 services for a safe return, where each system that names its rooms keeps one set with any one room flooded; and 6 systems for 3 hours with a zone lost. Every such ship has a safety centre with 17 functions, and cabin lights for half an hour. From 36 persons, each space below the bulkhead deck that is larger than both 30 m³ and her displacement per cm has a sensor or a gauge, and sensors at both ends if it is longer than a fifth of her subdivision length. `missing` lists what fails.',
  reach: `${DECLARED_REACH} A room of her approved subdivision that the sensors’ list leaves out makes it \`unknown\`.`,
  gaps: 'Fire is not spread from room to room. A function for which she has no plant, such as an atrium, is declared as provided.',
  assess(view) {
    if (view.read(systems).length === 0) return undefined;
    const ship = view.read(particulars);
    if (!isBuiltToSolas(ship) || ship.keelLaidOn < JULY_2010) return undefined;
    if (!isPassengerShip(ship) && !isLargeSps(ship)) return undefined;
    return (Object.keys(REQUIREMENTS) as Systems['requirement'][]).flatMap((each) =>
      verdictOn(view, each, ship),
    );
  },
});
