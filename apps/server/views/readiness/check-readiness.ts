import { readinessOf } from '#compliance';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('checkReadiness')
export class CheckReadiness {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query: { at, knownAt, ...plan } }: Asked<'checkReadiness'>) {
    const { timeline } = await this.history.replay(vessel, { at, knownAt, waitMs: LONGEST_WAIT_MS });
    return readinessOf(vessel, timeline, plan);
  }
}
