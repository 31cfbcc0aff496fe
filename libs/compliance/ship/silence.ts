import { catalogue, type Entry, eventTypes, type Instant } from '#events';
import { DAY, derived, fold, HOUR, rule, timeText, type Verdict } from '../engine/index.js';
import { policy } from './policy.js';
import { recordStart } from './record.js';
import { atSea, type Logged, outOfService, voyage } from './voyage.js';

const DEFAULT_SILENCE_HOURS = 48;
const DEFAULT_SILENCE_IN_PORT_DAYS = 14;

/** Weather and traffic delay every ship, so she is overdue only past the greater of these. */
const GRACE = { least: 12 * HOUR, ofPassage: 0.25 };

const fromAboard = new Set(eventTypes.filter((type) => !catalogue[type].fromAshore));

export const lastHeard = fold<Logged | null>({
  name: 'lastHeard',
  initial: null,
  otherwise: (last, { id, at, type }) => (fromAboard.has(type) ? { entry: id, at } : last),
});

interface Expected {
  readonly entry: string;
  readonly eta: Instant;
}

const expecting = ({ id }: Entry, eta: Instant): Expected => ({ entry: id, eta });

/** When she last said that she would arrive. At anchor she is waiting, not missing. */
export const expectedArrival = fold<Expected | null>({
  name: 'expectedArrival',
  initial: null,
  on: {
    'voyage.departed': (_, entry) => {
      const { eta, expectedDays } = entry.data;
      if (eta) return expecting(entry, Date.parse(eta));
      return expectedDays ? expecting(entry, entry.at + expectedDays * DAY) : null;
    },
    'position.reported': (last, entry) => {
      const eta = entry.data.eta ? Date.parse(entry.data.eta) : undefined;
      return eta === undefined || eta === last?.eta ? last : expecting(entry, eta);
    },
    'anchor.dropped': () => null,
    'voyage.arrived': () => null,
  },
});

/** Her last entry, once it is too old. It stays null meanwhile, so that entries cost the rule nothing. */
const silentSince = derived(({ read, reached }) => {
  const heard = read(lastHeard);
  const { silenceHours = DEFAULT_SILENCE_HOURS, silenceInPortDays = DEFAULT_SILENCE_IN_PORT_DAYS } =
    read(policy);
  const allowed = read(atSea) ? silenceHours * HOUR : silenceInPortDays * DAY;
  return heard && reached(Math.max(heard.at, read(recordStart) ?? -Infinity) + allowed) ? heard : null;
});

const IN_TOUCH: Verdict = { status: 'ok', message: { en: 'She is reporting.', zh: '船舶报告正常。' } };

export const silence = rule({
  id: 'voyage.silence',
  title: { en: 'Word from the ship', zh: '船舶报告' },
  citation: 'SOLAS V/28.2',
  test: 'A ship that has logged a departure or arrival is `due` when she has made no entry for 48 hours at sea or 14 days in port (`silenceHours` and `silenceInPortDays` in company policy). So is one at sea past her expected arrival by a quarter of the passage, and by at least 12 hours. A ship laid up or in dock is not asked.',
  reach:
    'Only what the ship reports is word from her: papers, policy, registrations and approvals are not. A later `eta` replaces the earlier, and anchoring ends it.',
  assess({ read, reached }) {
    const { atSea, departure, arrival } = read(voyage);
    if ((!departure && !arrival) || (!atSea && read(outOfService))) return undefined;
    const heard = read(silentSince);
    if (heard) {
      const time = timeText(heard.at);
      return {
        status: 'due',
        message: {
          en: `Nothing has come from her since ${time}, so her findings may be out of date. Ask her to report.`,
          zh: `自 ${time} 起未收到船舶任何报告，各项结论可能已过时。请要求船舶报告。`,
        },
        values: { reason: 'silent' },
        evidence: [heard.entry],
        actions: [
          { type: 'position.reported', data: {} },
          { type: atSea ? 'voyage.arrived' : 'lay-up.started', data: {} },
        ],
      };
    }
    const expected = read(expectedArrival);
    if (!atSea || !departure || !expected) return IN_TOUCH;
    const grace = Math.max(GRACE.least, (expected.eta - departure.at) * GRACE.ofPassage);
    if (!reached(expected.eta + grace)) return IN_TOUCH;
    const time = timeText(expected.eta);
    return {
      status: 'due',
      message: {
        en: `She was expected in port at ${time}. Log her arrival, or a position with a new time of arrival.`,
        zh: `船舶原预计于 ${time} 抵港。请补报抵港，或在船位报告中更新预计抵达时间。`,
      },
      values: { reason: 'overdue' },
      evidence: [departure.entry, expected.entry],
      actions: [
        { type: 'voyage.arrived', data: {} },
        { type: 'position.reported', data: {} },
      ],
    };
  },
});
