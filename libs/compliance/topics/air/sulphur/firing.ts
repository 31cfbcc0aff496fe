// What each consumer burns now: by her changeovers, by her reports of consumption, or else by what she has on board.
import { type Consumer, consumers, type Instant } from '#events';
import { derived, HOUR, lookup, steady, type View } from '../../../engine/index.js';
import { atSeaSince, particulars } from '../../../ship/index.js';
import {
  belies,
  type Burn,
  drawsOn,
  isOf,
  lastReport,
  outdatedFeeds,
  type Report,
  REPORT_LIFE_HOURS,
} from '../fuel/consumption.js';
import { successorsOf } from '../fuel/parcels.js';
import { stoppedSince } from '../fuel/running.js';
import { concerned, service, services } from '../fuel/service.js';
import { holdings, stock } from '../fuel/stock.js';
import { type Fuel, fuelAmong } from './content.js';
import { type Scrubbing, scrubbingOf } from './scrubber.js';

/** One fuel that one consumer burns, or may be burning. */
export interface Firing {
  readonly consumer: Consumer;
  readonly basis: 'changeover' | 'consumption' | 'stock';
  readonly fuel: Fuel;
  readonly scrubbing: Scrubbing;
  /** When the changeover was logged. */
  readonly since?: Instant;
  readonly burn?: Burn;
  /** Whether it could convict her, or only casts doubt. */
  readonly firm: boolean;
  readonly evidence: readonly (string | undefined)[];
}

type Source = Omit<Firing, 'consumer' | 'scrubbing'>;

/** Every ship but a pontoon that has shown no sign of it. */
export const burnsFuel = derived(
  ({ read }) =>
    read(particulars).type !== 'pontoon' ||
    read(holdings).size > 0 ||
    !!read(service).inUse ||
    !!read(lastReport),
);

/** A parcel that has run out is followed by the next of its kind, with no changeover. */
function fuelFed(view: View, bdn: string, changing: boolean): Fuel {
  const held = view.read(holdings).get(bdn);
  const next = successorsOf(view.read(stock).parcels, bdn);
  if (!held || held.onBoard || changing) return fuelAmong(view, held?.onBoard ? [bdn, ...next] : [bdn]);
  return next.length > 0
    ? fuelAmong(view, next)
    : { bdn, why: 'used-up', leastPercent: 0, evidence: [held.entry] };
}

function byChangeover(view: View, consumer: Consumer, report: Report | undefined): Source[] {
  const { inUse, changingTo, abandoned = [] } = view.read(services)[consumer];
  if (!inUse) return [];
  const belied = !!report && belies(view, report, consumer);
  const outdated = view.read(outdatedFeeds)[consumer] === inUse.entry;
  const feeds = [...(outdated ? [] : [inUse]), ...abandoned, ...(changingTo ? [changingTo] : [])];
  const all: Source[] = [];
  for (const { bdn, pilotBdn, entry, at } of feeds) {
    for (const name of pilotBdn ? [bdn, pilotBdn] : [bdn]) {
      const fuel = fuelFed(view, name, !!changingTo);
      all.push({ basis: 'changeover', fuel, since: at, firm: !belied, evidence: [...fuel.evidence, entry] });
    }
  }
  return belied ? all.filter(({ fuel }) => fuel.why !== 'used-up') : all;
}

/** A burn that her changeovers account for says nothing new, and one that came before the latest is history. */
function isExplained(view: View, burn: Burn, { from }: Report): boolean {
  return consumers.some((consumer) => {
    const { inUse, changingTo } = view.read(services)[consumer];
    if (!inUse || !isOf(burn, consumer)) return false;
    if ((changingTo ?? inUse).at > from) return true;
    const ran = (view.read(stoppedSince)[consumer]?.at ?? Infinity) > from;
    const stands = view.read(outdatedFeeds)[consumer] !== inUse.entry;
    return ran && stands && [inUse, changingTo].some((feed) => feed && drawsOn(view, burn, feed));
  });
}

function byConsumption(view: View, consumer: Consumer, report: Report, fresh: boolean): Source[] {
  if (report.burns.length === 0) return [];
  const stopped = view.read(stoppedSince);
  const { inUse } = view.read(services)[consumer];
  const alike = new Set(consumers.map((each) => scrubbingOf(view, each).entry)).size === 1;
  // Fuel burnt wholly after a stop contradicts it. One that names no consumer is put down to those that run.
  const ran = ({ consumer: named }: Burn) =>
    !stopped[consumer] ||
    (stopped[consumer].at <= report.from &&
      (!!named || consumers.every((each) => (stopped[each]?.at ?? Infinity) <= report.from)));
  return report.burns
    .filter((burn) => isOf(burn, consumer) && ran(burn) && !isExplained(view, burn, report))
    .map((burn) => {
      const fuel = fuelAmong(view, burn.parcels, burn);
      const firm = fresh && !report.sounded && (!!burn.consumer || alike);
      return {
        basis: 'consumption',
        fuel,
        burn,
        firm,
        evidence: [...fuel.evidence, burn.entry, inUse?.entry],
      };
    });
}

function byStock(view: View): Source {
  const onBoard = [...view.read(holdings).keys()].filter(
    (name) => lookup(view.read(stock).parcels, name)?.remainingT,
  );
  const fuel = fuelAmong(view, onBoard);
  return { basis: 'stock', fuel, firm: false, evidence: fuel.evidence };
}

const UNRECORDED: Source = {
  basis: 'stock',
  fuel: { why: 'no-changeover', leastPercent: 0, evidence: [] },
  firm: false,
  evidence: [],
};

/** Empty while nothing burns. */
export const firings = steady((view): readonly Firing[] => {
  const { read, reached } = view;
  const report = read(lastReport);
  const sailed = read(atSeaSince);
  const fresh =
    !!report?.burns.length && !(sailed && reached(Math.max(report.at, sailed.at) + REPORT_LIFE_HOURS * HOUR));
  const onRecord = !!read(service).inUse || !!report?.burns.length;
  const all: Firing[] = [];
  for (const consumer of consumers) {
    const runs = !read(stoppedSince)[consumer];
    const logged = runs ? byChangeover(view, consumer, report) : [];
    const burnt = report ? byConsumption(view, consumer, report, fresh) : [];
    // A boiler or generator that a fresh report leaves out burnt nothing, so long as something else did.
    const unheard = logged.length === 0 && !(fresh && (burnt.length > 0 || all.length > 0));
    const sources = [
      ...logged,
      ...burnt,
      ...(runs && unheard ? [onRecord ? byStock(view) : UNRECORDED] : []),
    ];
    const scrubbing = scrubbingOf(view, consumer);
    for (const { basis, fuel, since, burn, firm, evidence } of sources)
      all.push({
        consumer,
        basis,
        fuel,
        scrubbing,
        since,
        burn,
        firm,
        evidence: [...evidence, scrubbing.entry],
      });
  }
  return all;
});

/** What was last reported burnt by consumers that have stopped since. It can still convict her, and nothing more. */
export const firingsEnded = steady((view): readonly Firing[] => {
  const report = view.read(lastReport);
  if (!report || report.sounded || view.reached(report.at + REPORT_LIFE_HOURS * HOUR)) return [];
  return report.burns.flatMap((burn) => {
    const ended = concerned(burn.consumer).every(
      (each) => (view.read(stoppedSince)[each]?.at ?? 0) > report.from,
    );
    if (!ended || isExplained(view, burn, report)) return [];
    const consumer = burn.consumer ?? 'main-engine';
    const [fuel, scrubbing] = [fuelAmong(view, burn.parcels, burn), scrubbingOf(view, consumer)];
    const evidence = [...fuel.evidence, burn.entry, scrubbing.entry];
    return scrubbing.state === 'running'
      ? []
      : [{ consumer, basis: 'consumption', fuel, scrubbing, burn, firm: true, evidence }];
  });
});

/** The entries by which nothing burns. */
export const stops = ({ read }: View): (string | undefined)[] =>
  consumers.map((consumer) => read(stoppedSince)[consumer]?.entry);
