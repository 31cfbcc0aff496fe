import { Injectable, Logger } from '@nestjs/common';
import { type Calculator, type Host, rulebook, type Snapshot, Timeline } from '#compliance';
import type { VesselLog } from '#event-store';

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
    const host: Host = {
      calculator,
      onFailure: (error) => this.logger.error(`A rule failed for ${log.vessel}`, (error as Error).stack),
    };
    if (snapshot) return Timeline.resume(rulebook, snapshot, host);
    const [registration] = await registrations();
    if (!registration) throw new Error(`The log of ${log.vessel} has no registration`);
    return Timeline.begin(rulebook, registration, host);
  }
}
