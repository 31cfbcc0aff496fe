import type { ShipReport } from '#api';
import { isoOf } from '#compliance';
import { parseEvents, Refusal } from '#events';
import { Clock } from '../../platform/clock.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';

@Handles('whatIf')
export class WhatIf {
  constructor(
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute({ vessel, body }: Asked<'whatIf'>) {
    const present = body.at ?? this.clock.now();
    const supposing = parseEvents(
      body.events.map((event) => ({ vessel, occurredAt: isoOf(present), ...event })),
    );
    const index = supposing.findIndex((event) => event.vessel !== vessel);
    if (index >= 0)
      throw new Refusal('malformed', [
        { index, field: 'vessel', message: `must be ${vessel}`, messageZh: `须为 ${vessel}` },
      ]);
    const at = body.at ?? Math.max(present, ...supposing.map((event) => Date.parse(event.occurredAt)));
    return (
      await this.history.replay(vessel, { at, supposing, waitMs: LONGEST_WAIT_MS })
    ).report() as ShipReport;
  }
}
