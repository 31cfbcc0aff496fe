import type { DrillKind } from '#events';
import { hasPassengerShipDoors } from '../doors/closing-time.js';
import { type Day, rule } from '../../engine/index.js';
import { isPassengerShip, type Particulars, particulars } from '../../ship/index.js';
import { type Arrangements, drillArrangements, drillSchedule, drillsHeld, type Interval } from './records.js';
import { routine, type Statute } from './routine.js';
import { MONTHLY, service, WEEKLY } from './schedule.js';
import { drillsAsPassengerShip, isUnderChapterIII, isUnderSteeringRule } from './scope.js';

/** `once-logged`: we cannot tell that she must hold it, so it is followed from the first that she logs. */
type Need = 'required' | 'once-logged' | 'not-applicable';

interface Requirement {
  readonly kind: DrillKind;
  readonly citation: string;
  readonly interval: Interval;
  readonly from?: Day;
  readonly need: (ship: Particulars, arrangements: Arrangements) => Need;
}

const QUARTERLY = { months: 3 };

const only = (applies: boolean, need: Need = 'required'): Need => (applies ? need : 'not-applicable');
const onceLogged = (): Need => 'once-logged';
const bySolas = (ship: Particulars): Need => (isUnderChapterIII(ship) ? 'required' : 'once-logged');

const onPassengerShips = (ship: Particulars) => only(drillsAsPassengerShip(ship));
const onUnits = (ship: Particulars) => only(ship.type === 'drilling-unit');
const onCargoShips = (ship: Particulars) =>
  only(!drillsAsPassengerShip(ship) && ship.type !== 'drilling-unit', bySolas(ship));

const withDavits = (ship: Particulars, { lifeboats = 'davit-launched' }: Arrangements) =>
  only(lifeboats === 'davit-launched', bySolas(ship));
const withFreeFall = (_: Particulars, { lifeboats }: Arrangements) =>
  lifeboats ? only(lifeboats === 'free-fall') : onceLogged();

// prettier-ignore
const requirements: readonly Requirement[] = [
  { kind: 'watertight-doors', citation: 'SOLAS II-1/21.1', interval: WEEKLY, need: (ship) => only(hasPassengerShipDoors(ship)) },
  { kind: 'abandon-ship', citation: 'SOLAS III/30.2', interval: WEEKLY, need: onPassengerShips },
  { kind: 'fire', citation: 'SOLAS III/30.2', interval: WEEKLY, need: onPassengerShips },
  { kind: 'abandon-ship', citation: 'MODU Code, chapter 14', interval: WEEKLY, need: onUnits },
  { kind: 'fire', citation: 'MODU Code, chapter 14', interval: WEEKLY, need: onUnits },
  { kind: 'abandon-ship', citation: 'SOLAS III/19.3.2', interval: MONTHLY, need: onCargoShips },
  { kind: 'fire', citation: 'SOLAS III/19.3.2', interval: MONTHLY, need: onCargoShips },
  { kind: 'enclosed-space', citation: 'SOLAS III/19.3.3', interval: { months: 2 }, from: '2015-01-01', need: bySolas },
  { kind: 'lifeboat-launch', citation: 'SOLAS III/19.3.4.3', interval: QUARTERLY, need: withDavits },
  { kind: 'free-fall-drill', citation: 'SOLAS III/19.3.4.4', interval: QUARTERLY, need: withFreeFall },
  { kind: 'free-fall-launch', citation: 'SOLAS III/19.3.4.4', interval: { months: 6 }, need: withFreeFall },
  { kind: 'rescue-boat', citation: 'SOLAS III/19.3.4.6', interval: QUARTERLY, need: bySolas },
  { kind: 'emergency-steering', citation: 'SOLAS V/26.4', interval: QUARTERLY, need: (ship) => (isUnderSteeringRule(ship) ? 'required' : 'once-logged') },
  { kind: 'damage-control', citation: 'SOLAS II-1/19-1.2', interval: QUARTERLY, from: '2020-01-01', need: (ship) => only(isPassengerShip(ship)) },
  { kind: 'lifesaving-weekly-inspection', citation: 'SOLAS III/20.6', interval: WEEKLY, need: onceLogged },
  { kind: 'lifesaving-monthly-inspection', citation: 'SOLAS III/20.7', interval: MONTHLY, need: onceLogged },
  { kind: 'security', citation: 'ISPS Code B/13.6', interval: QUARTERLY, need: onceLogged },
  { kind: 'security-exercise', citation: 'ISPS Code B/13.7', interval: { months: 18 }, need: onceLogged },
];

export const drillInterval = rule({
  id: 'drill.interval',
  subjectField: 'kind',
  title: { en: 'Drill interval', zh: '按期演习' },
  citation: 'SOLAS III/19, III/30, II-1/19-1, II-1/21, V/26',
  test: 'Each drill is due by the day of the last plus its interval, `due` in the last quarter of it (or the company’s share), and `unknown` with none on record. Weekly: watertight doors on passenger and special purpose ships; abandon-ship and fire on passenger ships, and on special purpose ships with more than 60 persons. Monthly: those two on other ships. Two months: enclosed space (from 2015). Three months: lifeboat launch or free-fall drill, rescue boat, emergency steering, and damage control on passenger ships (from 2020). Six months: free-fall launch. A company may choose calendar months, and with `drill.scheduled` set an interval for any drill or one of its own (subject `other/name`); it can shorten one that binds her, but not lengthen it. Days are the ship’s, by each entry’s offset. A logged reason explains a missed drill but does not excuse it. Nothing is owed in lay-up; what lapsed is `due` afterwards, and a breach if she sails.',
  reach:
    'A drill lasts for its interval. One that ran out before her record starts is `unknown`, until a whole interval of her record has passed with none.',
  gaps: 'Security drills and exercises† and inspections of life-saving appliances† are followed only once the ship logs one, and so are the drills of fishing vessels, pontoons and cargo ships under 500 GT, which SOLAS leaves to their flag. China’s domestic ships are held to the same intervals. Other domestic ships are asked only for abandon-ship and fire drills, and a lapse is only `due` until the company sets her flag’s interval. A special purpose ship with no persons on record counts as having 60 or fewer. Boats are not followed one by one.',
  assess(view) {
    const { read, begun } = view;
    if (read(service) === 'laid-up') return undefined;
    const ship = read(particulars);
    const arrangements = read(drillArrangements);
    const held = read(drillsHeld);
    const statutes: (Statute & { kind: DrillKind })[] = [];
    for (const { kind, citation, interval, need, from } of requirements) {
      const needed = need(ship, arrangements);
      const binding =
        needed === 'required' && (ship.trade !== 'domestic' || kind === 'fire' || kind === 'abandon-ship');
      const applies = (binding || (needed !== 'not-applicable' && held[kind])) && (!from || begun(from));
      if (applies) statutes.push({ kind, citation, interval, binding });
    }
    // These two have rules of their own, which take the company's interval.
    const elsewhere = (kind: DrillKind) =>
      kind === 'door-inspection'
        ? hasPassengerShipDoors(ship)
        : kind === 'steering-gear-test' && arrangements.steeringTestWaived;
    const own = Object.values(read(drillSchedule)).filter(
      ({ kind }) => !elsewhere(kind) && !statutes.some((statute) => statute.kind === kind),
    );
    return [
      ...statutes.map((statute) => routine(view, statute, statute)),
      ...own.map((drill) => routine(view, drill)),
    ].filter((verdict) => !!verdict);
  },
});
