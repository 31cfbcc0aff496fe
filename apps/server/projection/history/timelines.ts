import { Injectable, Logger } from '@nestjs/common';
import { type Calculator, type Host, rulebook, type Snapshot, type Standing, Timeline } from '#compliance';
import type { VesselLog } from '#event-store';
import type { Entry, Instant } from '#events';

/** Opens timelines as the server hosts them. */
@Injectable()
export class Timelines {
  private readonly logger = new Logger('Rules');

  /** From the snapshot if there is one, or else from her first registration. */
  async open(
    log: VesselLog,
    snapshot: Snapshot | undefined,
    calculator: Calculator,
    registrations = () => log.registrations(),
  ): Promise<Timeline> {
    if (snapshot) return this.resume(log.vessel, snapshot, calculator);
    const registration = firstOf(log, await registrations());
    return Timeline.begin(rulebook, registration, this.hostFor(log.vessel, calculator));
  }

  resume(vessel: string, snapshot: Snapshot, calculator: Calculator): Timeline {
    return Timeline.resume(rulebook, snapshot, this.hostFor(vessel, calculator));
  }

  /** How she stands `at` an instant, given the entries since the snapshot. */
  async skim(
    log: VesselLog,
    snapshot: Snapshot | undefined,
    entries: readonly Entry[],
    at: Instant,
    calculator: Calculator,
  ): Promise<Standing> {
    const from = snapshot ?? firstOf(log, await log.registrations());
    return Timeline.skim(rulebook, from, entries, at, this.hostFor(log.vessel, calculator));
  }

  private hostFor(vessel: string, calculator: Calculator): Host {
    return {
      calculator,
      onFailure: (error) => this.logger.error(`A rule failed for ${vessel}`, (error as Error).stack),
    };
  }
}

function firstOf({ vessel }: VesselLog, [registration]: readonly Entry[]): Entry {
  if (!registration) throw new Error(`The log of ${vessel} has no registration`);
  return registration;
}
