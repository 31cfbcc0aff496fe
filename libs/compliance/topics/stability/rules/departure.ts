import type { Entry, Words } from '#events';
import { DAY, fold, isoOf, rule, timeText, type Verdict, type View } from '../../../engine/index.js';
import {
  atSeaSince,
  isInternational,
  isPassengerShip,
  isRoRo,
  type Logged,
  missed,
  outOfService,
  type Particulars,
  particulars,
  setAside,
  voyage,
} from '../../../ship/index.js';
import { recordAgain } from '../actions.js';
import { isSameSailing } from '../calls.js';
import { isUnder2020Text } from '../editions.js';
import { obstacle } from '../obstacle.js';
import { unlistedWeight } from '../outdated.js';
import { limitsInForce, resultsInCharge } from '../reported.js';
import { sinceLoading } from '../since-loading.js';
import { CONDITION } from '../verdicts.js';
import { joined } from '../words.js';

const ID = 'stability.departure';

/** What she had, or would have, on sailing. */
interface Prepared {
  readonly loading?: string;
  /** With `proof`, the log leaves open whether she needed another. */
  readonly lacks?: 'loading' | 'vehicles' | 'proof';
  /** The entry that overtook the loading. */
  readonly after?: string;
}

/** A passenger ship needs a whole loading for each departure. Another may carry hers forward through the cargo work. */
function prepared({ read }: View): Prepared {
  const since = read(sinceLoading);
  if (!since || since.outdated) return { lacks: 'loading' };
  const carried = since.keptUp && !isPassengerShip(read(particulars));
  if ((since.call || since.sailed) && !carried) return { lacks: 'loading' };
  const unlisted = read(unlistedWeight);
  const overtaken = unlisted?.by === 'vehicles' && unlisted.at > since.loading.at;
  const lacks = read(resultsInCharge) ? 'proof' : 'vehicles';
  return { loading: since.loading.entry, ...(overtaken && { lacks, after: unlisted.entry }) };
}

/** A short call with bunkers may have had no loading to complete. Ro-ro and container ships work cargo as quickly. */
function mayBeForBunkers({ at }: Entry, { read }: View): boolean {
  const { bunkered, call } = read(sinceLoading) ?? {};
  const ship = read(particulars);
  const isQuick = isPassengerShip(ship) || isRoRo(ship) || ship.type === 'container';
  return !!bunkered && !!call && at - call.at <= DAY && !isQuick;
}

const atSailing = (sailed: (Logged & Prepared) | null, { id, at }: Entry) =>
  sailed?.at === at ? { entry: sailed.entry, at, loading: id } : sailed;

/** While she is at sea: when she sailed, and on what. Entries of one instant count whichever came first. */
export const sailedLoaded = fold<(Logged & Prepared) | null>({
  name: 'stability.sailed',
  initial: null,
  on: {
    'loading.recorded': atSailing,
    'stability.reported': atSailing,
    'voyage.departed': (sailed, entry, before) => {
      if (sailed && isSameSailing(entry, before)) return sailed;
      const had = prepared(before);
      const lacks = had.lacks && mayBeForBunkers(entry, before) ? 'proof' : had.lacks;
      return { entry: entry.id, at: entry.at, ...had, lacks };
    },
    'voyage.arrived': () => null,
  },
});

const isBound = (ship: Particulars) =>
  isPassengerShip(ship) ||
  ship.type === 'special-purpose' ||
  (isUnder2020Text(ship) &&
    isInternational(ship) &&
    ship.grossTonnage >= 500 &&
    ship.type !== 'fishing' &&
    ship.type !== 'drilling-unit' &&
    ship.type !== 'pontoon');

/** Where the company works out a cargo ship's stability elsewhere, our want of an entry proves nothing. */
const isKeptElsewhere = ({ read }: View) =>
  !isPassengerShip(read(particulars)) &&
  (!read(limitsInForce) || read(setAside).some((one) => one.topic === 'stability' || one.rule === ID));

const ADVICE: Words = {
  en: 'Work out her stability now; if it was done before sailing, record it with that time.',
  zh: '请立即计算稳性；如开航前已计算，请按当时的时间补报。',
};

const lackWords = (lacks: Prepared['lacks'], when: string): Words =>
  lacks === 'vehicles'
    ? {
        en: `She sailed at ${when} on a loading that was recorded before her vehicles came aboard, and leaves them out.`,
        zh: `船舶于 ${when} 开航，但装载工况记录于车辆上船之前，未计入车辆。`,
      }
    : {
        en: `She sailed at ${when} with no loading recorded for her as she sailed.`,
        zh: `船舶于 ${when} 开航，但未记录本次开航的装载工况。`,
      };

export const departureStability = rule({
  id: ID,
  title: { en: 'Stability before sailing', zh: '开航前确定稳性' },
  citation: 'SOLAS II-1/20.1',
  test: 'A passenger ship that sails with no whole loading, or results from her loading computer, recorded since she arrived is in breach until she next arrives. So is a special purpose ship, and a cargo ship of 500 GT or more on international voyages built from 2020†, but these may carry the loading forward by their cargo entries. For them it is only `unknown` with no booklet or limits here, with the topic set aside, or after a call of a day or less for bunkers. In domestic trade outside China it is `due` at worst.',
  reach:
    'A loading serves one departure, whether or not the arrival before the next was logged, and none if vehicles that it leaves out were secured after it. A departure logged again from the same port, within three hours or from anchor, is the same one. Speed with no departure logged, or a departure before her record starts, gives `unknown`.',
  gaps: '† Built from 2020: contracted from January 2020, or else with her keel laid from July 2020, or delivered from 2024.',
  assess(view): Verdict | undefined {
    const { read } = view;
    const ship = read(particulars);
    const underWay = read(atSeaSince);
    if (!isBound(ship) || (!underWay && read(outOfService))) return undefined;
    const sailed = read(sailedLoaded);
    const { loading, lacks, after } = sailed ?? prepared(view);
    const values = { loadingRecorded: !lacks };
    if (!lacks) {
      const message = { en: 'A loading was recorded for this departure.', zh: '已记录本次开航的装载工况。' };
      return { status: 'ok', message, values, evidence: [loading, sailed?.entry] };
    }
    if (!underWay) {
      const message = { en: 'Record her loading before she sails.', zh: '请在开航前记录装载工况。' };
      return { status: 'ok', message, values };
    }
    const verdict = {
      message: joined([lackWords(lacks, timeText((sailed ?? underWay).at)), ADVICE]),
      values,
      evidence: [read(voyage).arrival?.entry, loading, after, (sailed ?? underWay).entry],
      actions: [{ ...read(recordAgain), ...(sailed && { before: isoOf(sailed.at) }) }],
    };
    if (!sailed || lacks === 'proof' || isKeptElsewhere(view)) {
      const repeats = read(obstacle) !== undefined;
      return { ...verdict, status: 'unknown', cause: repeats ? CONDITION : undefined };
    }
    const status = missed(view, sailed.at);
    return { ...verdict, status: status === 'breach' && ship.trade === 'domestic' ? 'due' : status };
  },
});
