import {
  admit,
  entriesOf,
  type Entry,
  type IdentifiedEvent,
  type Instant,
  isCorrection,
  type LoggedEvent,
  type NewEvent,
  Refusal,
  rootOf,
} from '#events';
import { type Calculation, type Calculator, type Report, reportOf, Timeline } from '../../engine/index.js';
import { rulebook } from '../../rulebook.js';
import { calculationKey, type CopyStart, type ShipCopy } from './copy.js';

/** Most of what is asked on board touches only the last few entries. */
const ENTRIES_AFTER_SHORTCUT = 20;

/** Those that no unsent entry went into, so that the next entry need not fold the whole copy again. */
const shortcuts = new WeakMap<ShipCopy, CopyStart>();

export interface Judged {
  /** Stands at the moment asked for. */
  readonly timeline: Timeline;
  report(): Report;
}

/** A ship as her own copy shows her, with the entries that the office has not had. It gives the server's answers. */
export class ShipOnBoard {
  /** The copy's events, and then the unsent ones that count, in the order in which the office will log them. */
  readonly events: readonly LoggedEvent[];
  /** The ids of unsent entries that reach back before the copy's start, which only the office can judge. */
  readonly uncounted: readonly string[];
  private readonly entries: readonly Entry[];
  /** The earliest ship's time that an unsent entry changes. */
  private readonly unsentFrom: Instant;
  private shortcut?: CopyStart;

  /** Heavy work is never done here: it is in the copy, or its findings are `unknown`. */
  constructor(
    private readonly copy: ShipCopy,
    unsent: readonly NewEvent[] = [],
    private readonly calculator: Calculator = <Input, Output>(
      { name }: Calculation<Input, Output>,
      input: Input,
    ) => copy.calculations[calculationKey(name, input)] as Output | undefined,
  ) {
    const { added, uncounted } = this.sort(copy.events, unsent);
    this.events = [...copy.events, ...added];
    this.uncounted = uncounted;
    this.entries = entriesOf(this.events);
    this.unsentFrom = Math.min(...added.map((event) => reachOf(event, this.events)));
    const shared = shortcuts.get(copy);
    if (shared && shared.snapshot.at < this.unsentFrom) this.shortcut = shared;
  }

  /**
   * How she stands at a moment, if these entries were made too. Nothing if the moment or one of them lies
   * before the copy's start.
   */
  at(at: Instant, supposing: readonly NewEvent[] = []): Judged | undefined {
    const { added, uncounted } = this.sort(this.events, supposing);
    if (uncounted.length > 0 || at < this.startsAt) return undefined;
    const events = [...this.events, ...added];
    const untouchedUntil = Math.min(at, ...added.map((event) => reachOf(event, events) - 1));
    const start = [this.shortcutBefore(at), this.copy.start].find(
      (one) => one && one.snapshot.at <= untouchedUntil,
    );
    const { timeline, ended } = this.fold(added.length > 0 ? entriesOf(events) : this.entries, at, start);
    return { timeline, report: () => reportOf(this.copy.vessel, timeline, ended) };
  }

  private get startsAt(): Instant {
    return this.copy.start?.snapshot.at ?? -Infinity;
  }

  private shortcutBefore(at: Instant): CopyStart | undefined {
    if (this.shortcut) return this.shortcut;
    const until = this.entries.filter((entry) => entry.at <= at).at(-ENTRIES_AFTER_SHORTCUT)?.at;
    if (until === undefined || until <= this.startsAt) return undefined;
    const { timeline, ended } = this.fold(this.entries, until);
    if (timeline.provisional) return undefined;
    this.shortcut = { snapshot: timeline.snapshot(), ended };
    if (until < this.unsentFrom) shortcuts.set(this.copy, this.shortcut);
    return this.shortcut;
  }

  private fold(entries: readonly Entry[], until: Instant, from?: CopyStart | null) {
    const start = from ?? this.copy.start;
    const host = { calculator: this.calculator };
    const timeline = start
      ? Timeline.resume(rulebook, start.snapshot, host)
      : Timeline.begin(
          rulebook,
          entries.find(({ type }) => type === 'vessel.registered')!,
          host,
        );
    const after = timeline.now;
    timeline.apply(entries.filter(({ at }) => at > after && at <= until)).advanceTo(until);
    return { timeline, ended: [...(start?.ended ?? []), ...timeline.takeEndedEpisodes()] };
  }

  /** Admits them one by one, as the office will. One that it has already adds nothing. */
  private sort(logged: readonly LoggedEvent[], events: readonly NewEvent[]) {
    const added: LoggedEvent[] = [];
    const uncounted: string[] = [];
    if (events.length === 0) return { added, uncounted };
    const known = new Map(logged.map((event) => [event.id, event]));
    const head = logged.reduce((last, { sequence }) => Math.max(last, sequence), this.copy.head);
    for (const sent of events) {
      const admitted = admittedAfter(known, sent);
      if (admitted && known.has(admitted.id)) continue;
      const event = admitted && { ...admitted, sequence: head + added.length + 1 };
      const all = event && isCorrection(event) ? [...known.values(), event] : [];
      if (event && (!this.copy.start || reachOf(event, all) > this.startsAt)) {
        added.push(event);
        known.set(event.id, event);
      } else uncounted.push(sent.id ?? '');
    }
    return { added, uncounted };
  }
}

/** Nothing if it is refused, as a correction is whose target the copy lacks. */
function admittedAfter(known: Map<string, LoggedEvent>, event: NewEvent): IdentifiedEvent | undefined {
  try {
    return admit([event], { isRegistered: () => true, find: (_, id) => known.get(id) })[0]?.event;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The earliest ship's time that an event can change: for a correction, any at which its entry ever stood. */
function reachOf(event: LoggedEvent, among: readonly LoggedEvent[]): Instant {
  if (!isCorrection(event))
    return event.type === 'vessel.registered' ? -Infinity : Date.parse(event.occurredAt);
  const byId = new Map(among.map((one) => [one.id, one]));
  const originalOf = (one: LoggedEvent) => rootOf(one, (id) => byId.get(id));
  const original = originalOf(event);
  if (!original) return -Infinity;
  const corrections = among.filter((one) => isCorrection(one) && originalOf(one) === original);
  return Math.min(reachOf(original, among), ...corrections.flatMap(({ data }) => timesGivenBy(data)));
}

/** An amendment of an amendment holds the other's data within its own. */
function timesGivenBy(correction: object): Instant[] {
  const { occurredAt, data } = correction as { occurredAt?: string; data?: object };
  return [...(occurredAt ? [Date.parse(occurredAt)] : []), ...(data ? timesGivenBy(data) : [])];
}
