import { greatCircle } from '#naval';
import { canSail, type TimedFix } from '../ais/track.js';
import { reportOf } from '../ais/tracks.js';
import { MINUTE, periodOf, SECOND, type Write } from './entry.js';

/** More than a ship makes in swinging to her anchor. */
const MOVING_KN = 2;
/** One wild speed at the berth must not put her at sea with her ramp down. */
const HOLDS_FOR = 5 * SECOND;
/** A ship that steams at about a limit would otherwise cross it all day. */
const MARGIN = { kn: 1, holdsFor: MINUTE };
/** So many fixes that agree show that the one before the jump was the wrong one. */
const OUTVOTING = 3;
const RUN_FOR_SPEED = 20 * SECOND;

export interface PositionRules {
  readonly everyMs: number;
  readonly harbourSpeedKn: number;
  areasAt(fix: TimedFix): string;
}

const rounded = (value: number, digits: number) => Number(value.toFixed(digits));

/** Thins her own fixes as they come: one in each period, both sides of a boundary, and each change of pace. */
export class PositionWatch {
  private last?: { fix: TimedFix; areas: string; written: boolean };
  /** How many of the limits of speed she is above, and when a fix last agreed. */
  private pace?: { level: number; at: number };
  private strays: TimedFix[] = [];
  private run?: { from: TimedFix; speedKn?: number };
  private speedToldAt = -Infinity;

  constructor(
    private readonly rules: PositionRules,
    private readonly write: Write,
    private readonly drop: (reason: string) => void,
  ) {}

  /** True if she has changed her pace, which the office should know at once. */
  hear(heard: TimedFix): boolean {
    const { last, rules } = this;
    if (heard.speedKn !== undefined) this.speedToldAt = heard.at;
    // GGA comes beside RMC, and says less.
    else if (heard.at - this.speedToldAt <= MINUTE) return false;
    if (last && heard.at <= last.fix.at) return false;
    if (this.hasJumped(heard)) return false;
    const speedKn = heard.speedKn ?? this.madeGood(heard);
    const fix = {
      at: heard.at,
      lat: rounded(heard.lat, 5),
      lon: rounded(heard.lon, 5),
      speedKn: speedKn && rounded(speedKn, 1),
      courseDeg: heard.courseDeg && rounded(heard.courseDeg, 1),
    };
    const pace = this.paceOf(fix);
    if (pace === 'doubtful') return false;

    const areas = rules.areasAt(fix);
    const periods = periodOf(fix.at, rules.everyMs) - periodOf(last?.fix.at ?? 0, rules.everyMs);
    if (areas !== last?.areas || periods > 1) this.flush();
    this.last = { fix, areas, written: false };
    if (pace === 'changed' || areas !== last?.areas || periods > 0) this.flush();
    return pace === 'changed';
  }

  /** Writes her latest fix, unless that is done. */
  flush(): void {
    if (!this.last || this.last.written) return;
    this.last.written = true;
    this.write(this.last.fix.at, 'position.reported', reportOf(this.last.fix));
  }

  private hasJumped(fix: TimedFix): boolean {
    const agreeing = this.strays.filter((stray) => stray.at < fix.at && canSail(stray, fix));
    const isStray = this.last && !canSail(this.last.fix, fix);
    this.strays = isStray ? [...agreeing, fix] : [];
    if (!isStray) return false;
    if (this.strays.length < OUTVOTING) return (this.drop('fixes after an impossible jump'), true);
    this.run = undefined;
    return false;
  }

  private madeGood(fix: TimedFix): number | undefined {
    const { from } = (this.run ??= { from: fix });
    const ms = fix.at - from.at;
    if (ms < RUN_FOR_SPEED) return this.run.speedKn;
    const speedKn = greatCircle.distanceNm(from, fix) / (ms / (60 * MINUTE));
    // Over a long gap, a run says that she has moved, and not that she is moving.
    this.run = { from: fix, speedKn: ms <= 10 * MINUTE && speedKn <= 60 ? speedKn : undefined };
    return this.run.speedKn;
  }

  private paceOf({ at, speedKn }: TimedFix): 'same' | 'changed' | 'doubtful' {
    if (speedKn === undefined) return 'same';
    const levelOf = (kn: number) =>
      [MOVING_KN, this.rules.harbourSpeedKn].filter((limit) => kn > limit).length;
    const [level, before = { level: 0, at: -Infinity }] = [levelOf(speedKn), this.pace];
    const isMarginal = level < before.level && levelOf(speedKn + MARGIN.kn) >= before.level;
    if (level !== before.level && at - before.at < (isMarginal ? MARGIN.holdsFor : HOLDS_FOR))
      return isMarginal ? 'same' : 'doubtful';
    this.pace = { level, at };
    return level === before.level ? 'same' : 'changed';
  }
}
