import { Injectable, Logger } from '@nestjs/common';
import { type Calculator, type Host, rulebook, type Snapshot, Timeline } from '#compliance';
import type { Entry } from '#events';

/** Opens timelines as the server hosts them. */
@Injectable()
export class Timelines {
  private readonly logger = new Logger('Rules');

  /** From the snapshot if there is one, or else from her first registration. */
  async open(
    vessel: string,
    snapshot: Snapshot | undefined,
    calculator: Calculator,
    registrations: () => Promise<Entry[]>,
  ): Promise<Timeline> {
    const host: Host = {
      calculator,
      onFailure: (error) => this.logger.error(`A rule failed for ${vessel}`, (error as Error).stack),
    };
    if (snapshot) return Timeline.resume(rulebook, snapshot, host);
    const [registration] = await registrations();
    if (!registration) throw new Error(`The log of ${vessel} has no registration`);
    return Timeline.begin(rulebook, registration, host);
  }
}
