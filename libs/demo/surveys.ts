import {
  addDays,
  addMonths,
  type Day,
  dayOf,
  HOUR,
  isPassengerShip,
  particulars,
  requiredCertificates,
  timelineOf,
} from '#compliance';
import { type CarriedItem, type DataOf, entriesOf, logsOf, type ServiceKind } from '#events';
import type { DemoShip } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

type Survey = DataOf<'survey.completed'>['survey'];

/** The surveys at the first, second and third anniversaries. */
const surveysOf: Readonly<Record<string, readonly (Survey | undefined)[]>> = {
  'safety-equipment': ['annual', 'periodical', 'annual'],
  'safety-radio': ['periodical', 'periodical', 'periodical'],
  'load-line': ['annual', 'annual', 'annual'],
  doc: ['annual', 'annual', 'annual'],
  'domestic-safety': ['annual', 'annual', 'annual'],
  smc: [undefined, undefined, 'intermediate'],
  issc: [undefined, undefined, 'intermediate'],
  mlc: [undefined, undefined, 'intermediate'],
  ispp: [],
  'passenger-safety': [],
};
const harmonised: readonly Survey[] = ['annual', 'intermediate', 'annual'];

const yearly: readonly ServiceKind[] = [
  'internal-audit',
  'launching-examination',
  'liferaft-service',
  'epirb-test',
  'ais-test',
];
const fiveYearly: readonly ServiceKind[] = [
  'falls-renewal',
  'winch-brake-test',
  'release-gear-overhaul',
  'epirb-maintenance',
  'bilge-alarm-calibration',
];
const carried: readonly CarriedItem[] = [
  'bnwas',
  'ecdis',
  'towing-procedure',
  'damage-control-plan',
  'damage-control-booklet',
  'muster-list',
  'training-manual',
];

/** Each ship's papers are typed in on the day her log opens, in the fourth year of their term. */
export function writeSurveys({ ferry, domesticFerry, tanker, bulker, coaster, boxShip }: DemoFleet): void {
  const monthsAgo = (ship: DemoShip, months: number) => addMonths(ship.day(0), -months);
  const closingOn = (day: Day) => addMonths(day, -3);

  writePapers(ferry, monthsAgo(ferry, 5));
  writePapers(domesticFerry, monthsAgo(domesticFerry, 7));
  writePapers(tanker, monthsAgo(tanker, 8));
  writePapers(boxShip, monthsAgo(boxShip, 6));
  writePapers(bulker, monthsAgo(bulker, 4), { 'load-line': closingOn(bulker.day(21)) });
  writePapers(coaster, monthsAgo(coaster, 7), { iapp: closingOn(coaster.day(-6)) });

  const { to, arrivesAt } = coaster.legs.at(-2) ?? {};
  if (!to || !arrivesAt) return;
  coaster.log(arrivesAt + 6 * HOUR, 'inspection.completed', {
    inspection: 'port-state',
    completedOn: dayOf(arrivesAt + 6 * HOUR),
    port: to.port,
    authority: 'Port state control',
    deficiencies: [
      { deficiency: '1', description: 'Engine room fire damper seized', actionCodes: [17] },
      { deficiency: '2', description: 'Embarkation ladder worn', actionCodes: [16] },
    ],
  });
  coaster.log(arrivesAt + 20 * HOUR, 'deficiency.closed', {
    deficiency: '1',
    actionTaken: 'Freed, greased and tested',
  });
}

/** `unsurveyed` gives some certificates a third anniversary of their own, whose survey has not been held. */
export function writePapers(
  ship: DemoShip,
  anniversary: Day,
  unsurveyed: Readonly<Record<string, Day>> = {},
): void {
  const at = ship.openedAt;
  const { view } = timelineOf(
    entriesOf(logsOf(ship.events.filter(({ type }) => type === 'vessel.registered')).get(ship.vessel) ?? []),
    at,
  );
  const yearsBefore = (years: number, day = anniversary) => addMonths(day, -12 * years);
  const attended = (years: number, day = anniversary) => addDays(yearsBefore(years, day), -12);

  for (const certificate of view.read(requiredCertificates)) {
    const third = unsurveyed[certificate] ?? anniversary;
    const [yearsRun, yearsLeft] = certificate === 'passenger-safety' ? [0, 1] : [3, 2];
    const issuedOn = yearsBefore(yearsRun, third);
    ship.log(at, 'certificate.issued', {
      certificate,
      issuedOn,
      expiresOn: addDays(yearsBefore(-yearsLeft, third), -1),
    });
    (surveysOf[certificate] ?? harmonised).slice(0, third === anniversary ? 3 : 2).forEach((survey, year) => {
      if (survey)
        ship.log(at, 'survey.completed', { certificate, survey, completedOn: attended(2 - year, third) });
    });
  }

  const domestic = ship.particulars.trade === 'china-domestic';
  const items: readonly CarriedItem[] = domestic
    ? ['muster-list', 'training-manual', 'operations-manual', 'securing-manual']
    : carried;
  for (const carriedItem of items) ship.log(at, 'carriage.declared', { carriedItem, carriage: 'on-board' });
  if (domestic) return;

  const passenger = isPassengerShip(view.read(particulars));
  for (const years of passenger ? [3, 1, 0] : [3, 1])
    ship.log(at, 'bottom.inspected', { completedOn: attended(years), inWater: years === 0 });
  for (const service of yearly) ship.log(at, 'service.completed', { service, completedOn: attended(0) });
  for (const service of passenger ? [...fiveYearly, 'lightweight-survey' as const] : fiveYearly) {
    ship.log(at, 'service.completed', { service, completedOn: attended(3) });
  }
}
