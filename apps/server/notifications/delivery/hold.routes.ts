import { DataSource } from 'typeorm';
import type { HoldView } from '#api';
import { AccessLog } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { currentHold, holdDeliveries, releaseDeliveries } from './hold.js';

async function holdIn(db: DataSource): Promise<HoldView> {
  const hold = await currentHold(db);
  return { held: !!hold, since: hold?.since.toISOString() ?? null, reason: hold?.reason ?? null };
}

@Handles('getDeliveryHold')
export class GetDeliveryHold {
  constructor(private readonly db: DataSource) {}

  execute() {
    return holdIn(this.db);
  }
}

@Handles('holdDeliveries')
export class HoldDeliveries {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly log: AccessLog,
  ) {}

  async execute({ body: { reason }, caller }: Asked<'holdDeliveries'>) {
    await holdDeliveries(this.db, { since: this.clock.date(), reason });
    await this.log.note('deliveries-held', caller.name, reason);
    return holdIn(this.db);
  }
}

@Handles('releaseDeliveries')
export class ReleaseDeliveries {
  constructor(
    private readonly db: DataSource,
    private readonly log: AccessLog,
  ) {}

  async execute({ caller }: Asked<'releaseDeliveries'>) {
    const hold = await releaseDeliveries(this.db);
    if (hold) await this.log.note('deliveries-released', caller.name, hold.reason);
  }
}
