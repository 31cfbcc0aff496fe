import type { Entry, Instant } from '#events';
import {
  type Breach,
  dayOf,
  HOUR,
  isoOf,
  Rulebook,
  type Snapshot,
  startOf,
  Timeline,
  type View,
} from '../../engine/index.js';
import { rulebook } from '../../rulebook.js';
import { policy, position } from '../../ship/index.js';
import { atlas } from '../../topics/air/areas/atlas.js';
import { accounts, ledger, reportsFuel } from '../../topics/carbon/accounts/ledger.js';
import { type Leg, monthsOf } from '../../topics/carbon/accounts/leg.js';
import { odometer } from '../../topics/carbon/accounts/odometer.js';
import { countedOf } from '../../topics/carbon/accounts/settle.js';
import { type Account, monthOf, rounded, type Tally, totalOf } from '../../topics/carbon/accounts/sums.js';
import { carbonBasis } from '../../topics/carbon/figures/emissions.js';
import { attainedOf } from '../../topics/carbon/figures/intensity.js';
import { sharesBetween } from '../../topics/carbon/tables/schemes.js';
import {
  type CountedFuel,
  countedFuel,
  factorsIn,
  figuresOf,
  type FuelFactor,
  type VoyageOrStay,
} from './figures.js';
import { Wake } from './wake.js';

/** An entry on which the year's figures rest. */
export interface SourceEntry {
  readonly entry: Entry;
  /** The number of its voyage or stay. */
  readonly number: number;
  readonly fuel: readonly CountedFuel[];
}

const SOURCES = /^(fuel\.consumed|distance\.run|shore-power\.|carbon\.correction|voyage\.(departed|arrived))/;

/** Her state without her findings, which is many times quicker to follow. */
let foldsOnly: Rulebook | undefined;

/** Lists one year's voyages and stays, by following her ledger through the entries of that year. */
export class VoyageWriter {
  private readonly timeline: Timeline;
  private readonly from: Instant;
  private readonly to: Instant;
  private readonly legs = new Map<number, Leg>();
  private readonly wakes = new Map<number, Wake>();
  private readonly callBefore: string | null;
  private readonly counted: { entry: Entry; number: number; fuel?: Tally }[] = [];
  private readonly attainedOn = new Map<string, number>();
  private instant: Entry[] = [];

  /** `opening` is the ship as the year begins. */
  constructor(
    readonly year: number,
    opening: Snapshot,
  ) {
    foldsOnly ??= new Rulebook(rulebook.topics.map((topic) => ({ ...topic, rules: [] })));
    this.timeline = Timeline.resume(foldsOnly, { ...opening, open: [] });
    [this.from, this.to] = [startOf(`${year}-01-01`), startOf(`${year + 1}-01-01`)];
    this.callBefore = this.timeline.view.read(ledger).lastCall;
    this.look(this.from, []);
  }

  /** Takes her later entries in ship's time. Returns false once she has made a call after the year, which settles it. */
  add(entry: Entry): boolean {
    if (this.instant[0] && this.instant[0].at !== entry.at) {
      this.flush();
      const { legs } = this.timeline.view.read(ledger);
      if (legs.some(({ until = 0, isCall }) => isCall && until > this.to)) return false;
    }
    this.instant.push(entry);
    return true;
  }

  private flush(): void {
    const [entries, at] = [this.instant, this.instant[0]?.at];
    this.instant = [];
    if (at === undefined) return;
    this.timeline.apply(entries);
    this.look(at, entries);
  }

  private look(at: Instant, entries: readonly Entry[]): void {
    const { read } = this.timeline.view;
    const { legs, burnt } = read(ledger);
    const fix = read(position);
    for (const leg of legs) this.legs.set(leg.number, leg);
    if (at > this.to) return;
    const touched = legs.filter(({ until = at }) => until >= at);
    for (const { number, atSea, since, until } of touched) {
      const wake = this.wakes.get(number) ?? new Wake();
      this.wakes.set(number, wake);
      const isNew = fix && (fix.at === at || since === at || (at === this.from && !atSea));
      if (!atSea && until === at) wake.lieUntil(at, read(atlas));
      else if (isNew) wake.add({ lat: fix.lat, lon: fix.lon, at }, read(atlas));
    }
    for (const entry of entries) {
      if (!SOURCES.test(entry.type) && !(entry.type === 'position.reported' && entry.data.distanceNm))
        continue;
      const leg = entry.type === 'voyage.departed' ? touched.at(-1) : touched[0];
      const fuel = burnt?.entries.find((each) => each.entry === entry.id)?.fuel;
      this.counted.push({ entry, number: leg?.number ?? 0, fuel });
    }
    const account = burnt?.at === at && read(accounts)[this.year];
    const attained = account && attainedOf(account, read(carbonBasis), this.year);
    if (attained) this.attainedOn.set(dayOf(at - 1), rounded(attained, 4));
  }

  /** Her attained CII for the year so far, on each day that she reported fuel. */
  curve() {
    this.flush();
    return [...this.attainedOn].map(([day, attained]) => ({ day, attained }));
  }

  /** `now` is the ship at the moment asked about, as a certificate may have come since. */
  sources(now: View): SourceEntry[] {
    this.flush();
    return this.counted.map((each) => ({ ...each, fuel: countedFuel(each.fuel, now.read(carbonBasis)) }));
  }

  factors({ read }: View): FuelFactor[] {
    return factorsIn(read(accounts)[this.year]?.fuel, read(carbonBasis));
  }

  /** Oldest first. */
  voyages(now: View, at: Instant, breaches: readonly Breach[]): VoyageOrStay[] {
    this.flush();
    const legs = [...this.legs.values()];
    const [basis, { fuelEuEeaFrom }] = [now.read(carbonBasis), now.read(policy)];
    const unreportedNm = now.read(odometer).nm - now.read(ledger).reading.nm;
    let lastCall = this.callBefore;
    return legs.flatMap((leg, index) => {
      const { number, atSea, from, to, isCall, since, until, entry } = leg;
      const origin = !atSea && isCall ? to : (lastCall ?? from);
      lastCall = isCall ? to : origin;
      const [begins, ends] = [Math.max(since, this.from), Math.min(until ?? at, this.to)];
      if (since >= this.to || (until ?? at) <= this.from) return [];

      let next = index;
      while (legs[next]?.isCall === false) next++;
      const sharesIn = (month: string) => sharesBetween(origin, legs[next]?.to ?? null, month, fuelEuEeaFrom);
      const account = totalOf<Account>(
        Object.entries(monthsOf(leg))
          .filter(([month]) => month.startsWith(String(this.year)))
          .flatMap(([month, sums]) => [sums, countedOf(sums, sharesIn(month))]),
      );
      const figures = figuresOf(account, basis, this.year);
      // Her record may open with a departure.
      if (number === 1 && until === since && !figures.fuelT && !figures.distanceNm) return [];
      const wake = this.wakes.get(number) ?? new Wake();
      if (!atSea) wake.lieUntil(ends, now.read(atlas));
      return {
        number,
        kind: atSea ? 'voyage' : 'stay',
        from,
        to,
        portOfCall: isCall,
        since: isoOf(since),
        until: until === undefined ? null : isoOf(until),
        hours: rounded((ends - begins) / HOUR, 2),
        unreportedNm: until === undefined && at <= this.to ? rounded(unreportedNm, 1) : 0,
        entry,
        euShare: sharesIn(monthOf(ends)).eu,
        ...figures,
        gaps: now.read(reportsFuel) ? figures.gaps : figures.gaps.filter(({ gap }) => gap !== 'fuel'),
        ...wake.shown,
        breaches: breaches.filter(
          (breach) => Date.parse(breach.since) < ends && (!breach.until || Date.parse(breach.until) > begins),
        ),
      };
    });
  }
}
