import { checkExchange } from '#compliance';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('checkBallastExchange')
export class CheckBallastExchange {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, query, body }: Asked<'checkBallastExchange'>) {
    const { timeline } = await this.history.replay(vessel, query);
    return checkExchange(timeline.view, body.steps);
  }
}
