import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { isoOf, type Report } from '#compliance';
import { parseEvents, Refusal } from '#events';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { Clock } from '../../platform/clock.js';
import { timeParameter } from '../../platform/http/schemas.js';
import { MAX_BATCH } from '../../log/record-events.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

export const whatIfBody = z.strictObject({
  events: z
    .array(z.looseObject({}))
    .max(MAX_BATCH)
    .describe('Events as for POST /events, where vessel and occurredAt may be left out'),
  at: timeParameter.optional().describe('Default: now, or the last of the events if that is later'),
});
export type WhatIfBody = z.infer<typeof whatIfBody>;

export class WhatIf extends Query<Report> {
  constructor(
    readonly vessel: string,
    readonly body: WhatIfBody,
  ) {
    super();
  }
}

@QueryHandler(WhatIf)
export class WhatIfHandler implements IQueryHandler<WhatIf> {
  constructor(
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute({ vessel, body }: WhatIf): Promise<Report> {
    const present = body.at ?? this.clock.now();
    const supposing = parseEvents(
      body.events.map((event) => ({ vessel, occurredAt: isoOf(present), ...event })),
    );
    const index = supposing.findIndex((event) => event.vessel !== vessel);
    if (index >= 0)
      throw new Refusal('malformed', [{ index, field: 'vessel', message: `must be ${vessel}` }]);
    const at = body.at ?? Math.max(present, ...supposing.map((event) => Date.parse(event.occurredAt)));
    return (await this.history.replay(vessel, { at, supposing, waitMs: LONGEST_WAIT_MS })).report();
  }
}
