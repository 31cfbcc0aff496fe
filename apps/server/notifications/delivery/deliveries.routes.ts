import { type Asked, Handles } from '../../platform/http/routes.js';
import { DeliveryLog } from './delivery-log.js';

@Handles('listDeliveries')
export class ListDeliveries {
  constructor(private readonly log: DeliveryLog) {}

  execute({ query, caller }: Asked<'listDeliveries'>) {
    return this.log.list(query, caller);
  }
}

@Handles('getDelivery')
export class GetDelivery {
  constructor(private readonly log: DeliveryLog) {}

  execute({ id, caller }: Asked<'getDelivery'>) {
    return this.log.get(id, caller);
  }
}

@Handles('retryDelivery')
export class RetryDelivery {
  constructor(private readonly log: DeliveryLog) {}

  execute({ id, caller }: Asked<'retryDelivery'>) {
    return this.log.retry(id, caller);
  }
}
