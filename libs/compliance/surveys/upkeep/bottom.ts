import { addDays, addMonths, type Day, derived, endOf, fold, rule } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { type Certificate, certificates } from '../certificates/held.js';
import { solasPassengerShip, solasShip } from '../certificates/regimes.js';
import { byCompletion, type Completed, completionOf, earlier, later, statusIn } from '../days.js';
import { about, dueText } from '../words.js';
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
      [...earlierOnes, { ...completionOf(entry), inWater: entry.data.inWater ?? false }]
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

interface BottomDue {
  readonly dueBy: Day;
  readonly doubtfulFrom?: Day;
  readonly outOfWater: boolean;
  readonly evidence: readonly (string | undefined)[];
}

const bottomDue = derived(({ read }): BottomDue | undefined => {
  const ship = read(particulars);
  const logged = read(bottomInspections);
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
  if (!passenger) return twice && { ...twice, outOfWater: false };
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
  citation: 'SOLAS I/10(a)(v), I/7(b)',
  test:
    'A cargo ship of 500 GT or more: twice in any five years, at most 36 months apart; five years that end in the renewal window run to the certificate’s expiry. ' +
    'A passenger ship: every year, and out of the water as often as a cargo ship†. `due` for the last six months (three, for the yearly one). ' +
    'With one inspection on record it is `unknown` from 18 months after it, since the one before decides the date.',
  gaps: 'Whether the flag accepts an in-water inspection for a ship of her age and type is not checked.',
  assess(view) {
    const ship = view.read(particulars);
    if (!solasShip(ship)) return undefined;
    const due = view.read(bottomDue) ?? newShip(ship.deliveredOn, solasPassengerShip(ship), view.passed);
    const unknown = {
      status: 'unknown',
      message: about(bottomName, {
        en: 'the record does not show when the next is due. Record the last two, and for a passenger ship the last two in dry dock.',
        zh: '现有记录不足以确定下次到期日。请补录最近两次检查（客船为最近两次坞内检查）。',
      }),
    } as const;
    if (!due) return unknown;
    const { dueBy, doubtfulFrom, outOfWater, evidence } = due;
    const notice = solasPassengerShip(ship) && !outOfWater ? NOTICE_MONTHS / 2 : NOTICE_MONTHS;
    const period = { opensOn: addMonths(dueBy, -notice), closesOn: dueBy };
    const status = statusIn(period, view);
    const facts = { values: { ...period, dueBy, outOfWater }, evidence, deadline: endOf(dueBy) };
    if (status === 'ok' && doubtfulFrom && view.begun(doubtfulFrom)) return { ...unknown, ...facts };
    const name = outOfWater ? { en: 'Bottom inspection in dry dock', zh: '船底坞内检查' } : bottomName;
    return { status, message: about(name, dueText(status, dueBy)), ...facts };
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
