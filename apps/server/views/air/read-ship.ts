import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { View } from '#compliance';
import type { Instant } from '#events';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import type { MomentQuery } from '../../platform/http/schemas.js';

/** Puts a pure question to a ship as she stands at a moment. */
export class ReadShip<Answer> extends Query<Answer> {
  constructor(
    readonly vessel: string,
    readonly moment: MomentQuery,
    readonly question: (view: View, now: Instant) => Answer,
  ) {
    super();
  }
}

@QueryHandler(ReadShip)
export class ReadShipHandler implements IQueryHandler<ReadShip<unknown>> {
  constructor(private readonly history: VesselHistory) {}

  async execute({ vessel, moment, question }: ReadShip<unknown>): Promise<unknown> {
    const { timeline } = await this.history.replay(vessel, moment);
    return question(timeline.view, timeline.now);
  }
}
