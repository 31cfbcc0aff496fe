import { addDays, addMonths, type Day, derived, endOf, fold, rule } from '../../../engine/index.js';
import { type Particulars, particulars } from '../../../ship/index.js';
import { type Certificate, certificates } from '../certificates/held.js';
import { solasPassengerShip, solasShip } from '../certificates/regimes.js';
import { byCompletion, type Completed, completionOf, earlier, isPostdated, later } from '../days.js';
import { standingOf } from '../overdue.js';
import { about, joined } from '../words.js';
import { safetyCertificate, yearlyDueBy } from './with-survey.js';

interface Inspection extends Completed {
  readonly inWater: boolean;
}

const INSPECTIONS_KEPT = 12;
/** A dock has to be booked well ahead. */
const NOTICE_MONTHS = 6;

export const bottomName = { en: 'Bottom inspection', zh: '船底外部检查' };

export const bottomInspections = fold<readonly Inspection[]>({
  name: 'bottom-inspections',
  initial: [],
  on: {
    'bottom.inspected': (earlierOnes, entry) =>
      isPostdated(entry)
        ? earlierOnes
        : [...earlierOnes, { ...completionOf(entry), inWater: entry.data.inWater ?? false }]
            .sort(byCompletion)
            .slice(-INSPECTIONS_KEPT),
  },
});

/** Two in any five years, at most 36 months apart. Inspections within a month of each other are one. */
function twiceInFiveYears(inspections: readonly Completed[], certificate: Certificate | undefined) {
  const last = inspections.at(-1);
  if (!last) return undefined;
  const before = inspections.findLast(({ completedOn }) => completedOn < addDays(last.completedOn, -30));
  let dueBy = addMonths(last.completedOn, 36);
  if (before) {
    const fiveYears = addMonths(before.completedOn, 60);
    // Five years that end in the renewal window run on with the certificate, extension and all.
    const withRenewal = certificate && fiveYears >= certificate.last.opensOn;
    dueBy = earlier(dueBy, withRenewal ? later(fiveYears, certificate.expiresOn) : fiveYears);
  }
  // The one before, were it on record, could bring the date forward to 24 months after the last.
  const doubtfulFrom = before ? undefined : addMonths(last.completedOn, 24 - NOTICE_MONTHS);
  return { dueBy, doubtfulFrom, evidence: [before?.entry, last.entry] };
}

const DRY_DOCK_FROM_YEARS = 15;

/** An old bulk carrier or oil tanker is not seen to by divers (ESP Code 2.2.2). */
const needsDryDock = ({ type, deliveredOn, keelLaidOn }: Particulars, day: Day) =>
  (type === 'bulk-carrier' || type === 'oil-tanker') &&
  day >= addMonths(deliveredOn ?? keelLaidOn, 12 * DRY_DOCK_FROM_YEARS);

const counts = (ship: Particulars, { inWater, completedOn }: Inspection) =>
  !inWater || !needsDryDock(ship, completedOn);

interface BottomDue {
  readonly dueBy: Day;
  readonly doubtfulFrom?: Day;
  readonly outOfWater: boolean;
  readonly evidence: readonly (string | undefined)[];
}

const bottomDue = derived(({ read }): BottomDue | undefined => {
  const ship = read(particulars);
  const logged = read(bottomInspections).filter((inspection) => counts(ship, inspection));
  const certificate = safetyCertificate(read(certificates), 'safety-construction');
  // Her delivery counts as the first, unless she is so old that the log has simply left some out.
  const delivery = ship.deliveredOn && { completedOn: ship.deliveredOn, entry: ship.entry, inWater: false };
  const first = logged[0];
  const all =
    delivery && first && first.completedOn <= addMonths(delivery.completedOn, 36)
      ? [delivery, ...logged].sort(byCompletion)
      : logged;
  const last = all.at(-1);
  if (!last) return undefined;
  const passenger = solasPassengerShip(ship);
  const twice = twiceInFiveYears(passenger ? all.filter(({ inWater }) => !inWater) : all, certificate);
  if (!passenger) return twice && { ...twice, outOfWater: needsDryDock(ship, twice.dueBy) };
  const yearly = yearlyDueBy(last.completedOn, certificate);
  if (twice && twice.dueBy <= yearly) return { ...twice, outOfWater: true };
  return {
    dueBy: yearly,
    doubtfulFrom: twice ? twice.doubtfulFrom : last.completedOn,
    outOfWater: false,
    evidence: [last.entry],
  };
});

export const bottomInterval = rule({
  id: 'survey.bottom',
  title: { en: 'Bottom inspection', zh: '船底外部检查' },
  citation: 'SOLAS I/10(a)(v), I/7(b); ESP Code 2.2.2',
  test:
    'A cargo ship of 500 GT or more: twice in any five years, at most 36 months apart; five years that end in the renewal window run to the certificate’s expiry. ' +
    'From 15 years after her delivery (or her keel, with no `deliveredOn`), only those in dry dock count for a bulk carrier or oil tanker. ' +
    'A passenger ship: every year, and out of the water as often as a cargo ship†. `due` for the last six months (three, for the yearly one). ' +
    'With one inspection on record it is `unknown` from 18 months after it, since the one before decides the date.',
  reach:
    'One that fell due before her record starts is `unknown`, until a whole interval has nearly run within the record. One that falls due while she is laid up or in dock is `due` until she sails.',
  gaps: 'Whether the flag accepts an in-water inspection for any other ship is not checked.',
  assess(view) {
    const ship = view.read(particulars);
    if (!solasShip(ship)) return undefined;
    const due = view.read(bottomDue) ?? newShip(ship.deliveredOn, solasPassengerShip(ship), view.passed);
    const latest = view.read(bottomInspections).at(-1);
    const uncounted = latest && !counts(ship, latest) ? latest : undefined;
    const note = uncounted && {
      en: `The one in the water on ${uncounted.completedOn} does not count for a ship of her type and age.`,
      zh: `就本船的类型和船龄而言，${uncounted.completedOn} 的水下检查不予计入。`,
    };
    const actions = [{ type: 'bottom.inspected', data: { inWater: false } }] as const;
    const tooFew = {
      en: 'The record does not show when the next is due. Record the last two, and for a passenger ship the last two in dry dock.',
      zh: '现有记录不足以确定下次到期日。请补录最近两次检查（客船为最近两次坞内检查）。',
    };
    const unknown = { status: 'unknown', message: joined(tooFew, note), actions } as const;
    if (!due) return unknown;
    const { dueBy, doubtfulFrom, outOfWater, evidence } = due;
    const yearly = solasPassengerShip(ship) && !outOfWater;
    const endingOn = (closesOn: Day) => ({
      opensOn: addMonths(closesOn, yearly ? -NOTICE_MONTHS / 2 : -NOTICE_MONTHS),
      closesOn,
    });
    const after = (lastOn: Day) => endingOn(addMonths(lastOn, yearly ? 12 : 36));
    const { status, period, text } = standingOf(endingOn(dueBy), after, view);
    const facts = {
      values: { ...period, dueBy: period.closesOn, outOfWater },
      evidence: [...evidence, uncounted?.entry],
      deadline: endOf(period.closesOn),
      actions,
    };
    if (status === 'ok' && doubtfulFrom && view.begun(doubtfulFrom)) return { ...unknown, ...facts };
    const where = outOfWater
      ? { en: 'In dry dock', zh: '坞内检查' }
      : { en: 'In dock or afloat', zh: '坞内或水下检查' };
    return { status, message: about(where, joined(text, note)), ...facts };
  },
});

/** A ship too young to have needed one. Once that is past, an empty record shows nothing. */
function newShip(
  deliveredOn: Day | undefined,
  passenger: boolean,
  passed: (day: Day) => boolean,
): BottomDue | undefined {
  const dueBy = deliveredOn && addMonths(deliveredOn, passenger ? 12 : 36);
  return dueBy && !passed(dueBy) ? { dueBy, outOfWater: false, evidence: [] } : undefined;
}
