import type { NewEvent } from '#events';
import { decode } from '../ais/nmea.js';
import { LAG_MS, nextShowing } from '../ais/receiver-clock.js';
import type { Sentence } from '../ais/sentence.js';
import type { TimedFix } from '../ais/track.js';
import { EVERY_MINUTES } from '../ais/tracks.js';
import { type DoorWord, doorWordOf } from './door-sentence.js';
import { type DoorMemory, DoorWatch } from './door-watch.js';
import { MINUTE, periodOf, SECOND, type Write } from './entry.js';
import { gnssFixOf, type Motion, motionOfVtg } from './own-fix.js';
import { PositionWatch } from './position-watch.js';
import { ShipClock } from './ship-clock.js';

const SILENCE_MINUTES = 10;
const HARBOUR_SPEED_KN = 6;
/** Door sentences wait this long, and this many, for the receiver's next time. */
const HOLD = { ms: 3 * SECOND, sentences: 10_000 };
/** A log that told the time this often, and then not for this long, has a piece missing. */
const GAP = { afterStepMs: 10 * SECOND, overMs: 2 * MINUTE };
/** With no later time to bound it, a panel's clock is believed if it is no further ahead. */
const PANEL_AHEAD = 20 * MINUTE;
/**
 * If the link fails while a door is open, the office must doubt the door before the company's ten minutes run out,
 * or a door that was shut in time would raise an alarm.
 */
const AFTER_OPENING = { forMs: 15 * MINUTE, everyMinutes: 3, withinMinutes: 8 };

export interface WatchOptions {
  readonly vessel: string;
  /** Minutes between the positions kept, and between the times that routine entries are sent. */
  readonly every?: number;
  readonly sendEvery?: number;
  /** Minutes; 0 for never. */
  readonly silence?: number;
  readonly harbourSpeed?: number;
  readonly mapping?: readonly (readonly [sensor: string, door: string])[];
  readonly computerTime?: () => number;
  areasAt(this: void, fix: TimedFix): string;
  unmatched(this: void, sensor: string, caption?: string): void;
  drop(this: void, reason: string): void;
}

export interface WatchMemory {
  readonly at?: number;
  readonly doors: DoorMemory;
}

const keyOf = (name: string) => name.trim().toUpperCase();

/** Reads a ship's own sentences, live or recorded, and writes the entries that they amount to. */
export class Watch {
  private readonly clock: ShipClock;
  private doors!: DoorWatch;
  private positions!: PositionWatch;
  private events: NewEvent[] = [];
  private pressing = false;
  private held: DoorWord[] = [];
  private heldMs = 0;
  private now?: number;
  private stepMs = Infinity;
  private vtg?: Motion & { at: number };
  private gnssAt = -Infinity;
  private beat?: { at: number; minutes: number };
  private positionAt = 0;

  constructor(
    private readonly options: WatchOptions,
    private readonly earlier?: WatchMemory,
  ) {
    this.clock = new ShipClock(options.computerTime);
    this.begin(earlier?.doors);
  }

  get memory(): WatchMemory {
    return { at: this.now ?? this.earlier?.at, doors: this.doors.memory };
  }

  hear({ parts }: Sentence, stamp?: number): void {
    const name = parts[0]!.slice(2).toUpperCase();
    const at = this.clock.hear(parts, stamp);
    if (at !== undefined) this.advance(this.clock.now!);
    if (name === 'DOR') {
      const word = doorWordOf(parts);
      if (!word) this.options.drop('door sentences that say nothing');
      else if (at !== undefined) this.doors.hear(word, this.now!);
      else if (this.held.length < HOLD.sentences) this.held.push(word);
      else this.options.drop('door sentences with no time');
    } else if (name === 'VTG') this.vtg = { ...motionOfVtg(parts), at: this.now ?? 0 };
    else if (name === 'RMC' || name === 'GGA') {
      const { at: vtgAt = 0, ...motion } = this.vtg ?? {};
      const fix = gnssFixOf(parts, (at ?? 0) - vtgAt <= 10 * SECOND ? motion : {});
      if (!fix || at === undefined) return this.options.drop(`positions with no ${fix ? 'time' : 'fix'}`);
      this.gnssAt = at;
      this.locate({ ...fix, at });
    } else if (name === 'VDO' && parts[2] === '1') {
      const fix = decode(parts[5] ?? '', this.options);
      if (!fix || 'imo' in fix) return;
      if (this.now === undefined) this.heldMs ||= 1;
      else if (this.now - this.gnssAt > 30 * SECOND) this.locate({ ...fix, at: this.clock.now ?? this.now });
    }
  }

  /** Live, time goes on when no sentence tells it. */
  pass(ms: number): void {
    this.clock.pass(ms);
    if (this.held.length > 0 || this.heldMs > 0) this.heldMs += ms;
    if (this.heldMs >= HOLD.ms) this.clock.startByComputer();
    const { now } = this.clock;
    if (now !== undefined && (this.heldMs === 0 || this.heldMs >= HOLD.ms)) this.advance(now, PANEL_AHEAD);
  }

  end(): void {
    if (this.held.length > 0) this.clock.startByComputer();
    const { now } = this.clock;
    if (now !== undefined) this.advance(now, PANEL_AHEAD);
    this.positions.flush();
  }

  /** The entries since last asked. They are `pressing` unless all can wait for the next routine sending. */
  take(): { events: NewEvent[]; pressing: boolean } {
    const { events, pressing } = this;
    [this.events, this.pressing] = [[], false];
    return { events, pressing };
  }

  private begin(memory?: DoorMemory): void {
    const {
      every = EVERY_MINUTES,
      silence = SILENCE_MINUTES,
      harbourSpeed = HARBOUR_SPEED_KN,
    } = this.options;
    const { mapping = [], unmatched, areasAt, drop } = this.options;
    const doors = new Map(mapping.map(([sensor, door]) => [keyOf(sensor), door.trim()]));
    const doorOf = (name: string) => doors.get(keyOf(name));
    this.doors = new DoorWatch(
      { silenceMs: silence * MINUTE || Infinity, doorOf, unmatched },
      this.write,
      drop,
      memory,
    );
    this.positions = new PositionWatch(
      { everyMs: every * MINUTE, harbourSpeedKn: harbourSpeed, areasAt },
      this.write,
      drop,
    );
    [this.beat, this.gnssAt] = [undefined, -Infinity];
  }

  private get sendEvery(): number {
    return this.options.sendEvery ?? this.options.every ?? EVERY_MINUTES;
  }

  private write: Write = (at, type, data) => {
    const occurredAt = new Date(at).toISOString().replace('.000', '');
    this.events.push({ vessel: this.options.vessel, type, occurredAt, data } as NewEvent);
    const periodMs = this.sendEvery * MINUTE;
    this.pressing ||=
      type !== 'position.reported' || periodOf(at, periodMs) !== periodOf(this.positionAt, periodMs);
    if (type === 'position.reported') this.positionAt = at;
  };

  private locate(fix: TimedFix): void {
    if (this.positions.hear(fix)) this.pressing = true;
  }

  private advance(to: number, aheadMs = 0): void {
    const known = this.memory.at ?? to;
    // The clock was wrong, or another log begins: what is remembered lies in the future.
    if (to < known - LAG_MS) {
      this.positions.flush();
      this.begin();
      this.now = undefined;
    } else if (this.now === undefined) this.doors.missed(known, to);
    const [from = to, now] = [this.now, Math.max(to, this.now ?? to)];
    if (now === this.now && this.held.length === 0) return;
    const isGap = now - from > GAP.overMs && this.stepMs <= GAP.afterStepMs;
    if (isGap) this.doors.missed(from, now);
    if (now > from) this.stepMs = now - from;
    // A door moved between two of the receiver's times. The panel's own clock may say when, but is often wrong.
    for (const word of this.held.splice(0)) {
      const own = nextShowing(word.time, from) ?? NaN;
      if (own >= from && own <= now + aheadMs) this.doors.hear(word, own);
      else if (isGap) this.options.drop('door sentences with no time');
      else this.doors.hear(word, from);
    }
    [this.now, this.heldMs] = [now, 0];
    this.doors.review(now);
    this.heartbeat(now);
  }

  /** Without it, the office could not tell a dead feed from doors that have not moved. */
  private heartbeat(now: number): void {
    if (Object.keys(this.doors.memory.panels).length === 0) return;
    const routine = Math.max(this.sendEvery, EVERY_MINUTES);
    const [minutes, nextWithinMinutes] = this.doors.hasOpenedSince(now - AFTER_OPENING.forMs)
      ? [AFTER_OPENING.everyMinutes, AFTER_OPENING.withinMinutes]
      : [routine, 2 * routine + 5];
    const { beat } = this;
    if (beat?.minutes === minutes && periodOf(beat.at, minutes * MINUTE) === periodOf(now, minutes * MINUTE))
      return;
    this.beat = { at: now, minutes };
    this.write(now, 'door-sensor.panel-reported', { condition: 'working', nextWithinMinutes });
  }
}
