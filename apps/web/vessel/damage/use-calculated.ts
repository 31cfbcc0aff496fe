import { useQuery } from '@tanstack/react-query';
import type { CalculatingView } from '#api';
import { type ApiError, call, type Params } from '../../lib/api.js';
import { keptFresh } from '../../lib/live.js';
import { useMoment } from '../../lib/moment.js';

/** Heavy work: asks again while the server is still on it. With a `body`, it is a question that is posted. */
export function useCalculated<Answer extends { state: 'ready' }>(
  route: string,
  params: Params = {},
  body?: object,
) {
  const { moment, live } = useMoment();
  const { meta, refetchInterval } = keptFresh(route, live && 15_000);
  return useQuery<Answer | CalculatingView, ApiError>({
    queryKey: [route, moment, params, body],
    queryFn: () => call(body ? 'POST' : 'GET', route, body, { ...moment, ...params, waitS: 1 }),
    meta,
    refetchInterval: (query) => (query.state.data?.state === 'calculating' ? 500 : refetchInterval(query)),
  });
}
