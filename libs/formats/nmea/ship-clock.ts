import { clockTold, LAG_MS, timeTold } from '../ais/receiver-clock.js';
import { isAisTime } from '../ais/track.js';
import { MINUTE, SECOND } from './entry.js';
import { isVoid } from './own-fix.js';

const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** GPS counts 1,024 weeks and begins again, which puts an old receiver's date this far back. */
const ROLLOVER = 1024 * 7 * DAY;

/** UTC by the ship's own receiver. While that is silent, a logger's stamps or the time that passes carry it on. */
export class ShipClock {
  private told?: number;
  private stepMs = Infinity;
  private sinceToldMs = 0;
  private dated = false;
  private stampsSlowByMs = 0;
  /** A leap, which is believed when the next time agrees with it. */
  private doubted?: number;

  constructor(private readonly computerTime?: () => number) {}

  get now(): number | undefined {
    return this.told && this.told + Math.floor(this.sinceToldMs / SECOND) * SECOND;
  }

  /** The time that this sentence gives, if it gives one that can be believed. */
  hear(parts: string[], stamp?: number): number | undefined {
    const stamped = stamp && Math.floor((stamp + this.stampsSlowByMs) / SECOND) * SECOND;
    const date = this.unrolled(timeTold(parts));
    const own = date ?? clockTold(parts, this.dated ? this.told : (stamped ?? this.told));
    const at = own ?? stamped;
    if (at === undefined || !isAisTime(at)) return undefined;
    if (isVoid(parts) && (this.told === undefined || this.leapsTo(at))) return undefined;
    // The receiver's first date outranks whatever stood in for it.
    const outranks = date !== undefined && !this.dated && !isVoid(parts);
    if (this.leapsTo(at) && !outranks && !this.confirms(at)) return undefined;
    if (own && stamp) this.stampsSlowByMs = own - stamp;
    this.dated ||= outranks;
    this.set(at);
    return at;
  }

  pass(ms: number): void {
    this.sinceToldMs += ms;
  }

  /** For a ship whose sentences never tell the time. */
  startByComputer(): void {
    if (this.told === undefined && this.computerTime)
      this.set(Math.floor(this.computerTime() / SECOND) * SECOND);
  }

  private set(at: number): void {
    this.doubted = undefined;
    const stepMs = at - (this.told ?? -Infinity);
    if (stepMs <= 0 && stepMs >= -LAG_MS) return;
    [this.told, this.stepMs, this.sinceToldMs] = [at, Math.abs(stepMs), 0];
  }

  private leapsTo(at: number): boolean {
    if (this.told === undefined) return false;
    return at < this.told - LAG_MS || at > this.now! + (this.stepMs <= MINUTE ? 12 * HOUR : 30 * DAY);
  }

  private confirms(at: number): boolean {
    const afterMs = at - (this.doubted ?? Infinity);
    this.doubted = at;
    return afterMs > 0 && afterMs <= DAY;
  }

  private unrolled(at?: number): number | undefined {
    const behindMs = at && this.computerTime ? this.computerTime() - at : 0;
    return at && Math.abs(behindMs - ROLLOVER) < 30 * DAY ? at + ROLLOVER : at;
  }
}
