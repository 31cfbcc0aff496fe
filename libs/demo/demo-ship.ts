import { DAY, type Day, dayOf, HOUR, isoOf } from '#compliance';
import type { DataOf, EventType, Instant, NewEvent } from '#events';

/** The demo's ships are registered in full. */
export type Particulars = DataOf<'vessel.registered'> &
  Required<Pick<DataOf<'vessel.registered'>, 'keelLaidOn' | 'lengthM' | 'breadthM' | 'depthM'>>;

export interface Place {
  readonly lat: number;
  readonly lon: number;
}

export interface Port extends Place {
  readonly port: string;
}

/** One passage. The last may still be under way, and then `arrivesAt` is in the future. */
export interface Leg {
  readonly from: Port;
  readonly to: Port;
  readonly departsAt: Instant;
  readonly arrivesAt: Instant;
}

/** A fictional ship whose log each topic writes its part of, dated relative to now. */
export class DemoShip {
  readonly events: NewEvent[] = [];
  readonly legs: Leg[] = [];
  /** Her track, a fix every few hours. */
  readonly fixes: (Place & { readonly at: Instant })[] = [];

  constructor(
    readonly vessel: string,
    readonly particulars: Particulars,
    readonly now: Instant,
  ) {}

  /** When her log opens: a day before her first passage. */
  get openedAt(): Instant {
    return (this.legs[0]?.departsAt ?? this.now) - DAY;
  }

  hoursAgo(hours: number): Instant {
    return this.now - hours * HOUR;
  }

  /** The date that is `days` from today. */
  day(days: number): Day {
    return dayOf(this.now + days * DAY);
  }

  /** Logs an event unless it lies in the future. Returns its id. */
  log<Type extends EventType>(at: Instant, type: Type, data: DataOf<Type>): string {
    const id = `demo-${this.events.length + 1}`;
    if (at <= this.now)
      this.events.push({ id, vessel: this.vessel, type, occurredAt: isoOf(at), data } as NewEvent);
    return id;
  }
}
