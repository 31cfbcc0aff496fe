import { useQuery } from '@tanstack/react-query';
import type { CalculatingView } from '#api';
import { type ApiError, call, type Params } from '../../lib/api.js';
import { useMoment } from '../../lib/moment.js';

/** Heavy work: asks again while the server is still on it. With a `body`, it is a question that is posted. */
export function useCalculated<Answer extends { state: 'ready' }>(
  route: string,
  params: Params = {},
  body?: object,
) {
  const { moment, live } = useMoment();
  return useQuery<Answer | CalculatingView, ApiError>({
    queryKey: [route, moment, params, body],
    queryFn: () => call(body ? 'POST' : 'GET', route, body, { ...moment, ...params, waitS: 1 }),
    refetchInterval: ({ state }) => (state.data?.state === 'calculating' ? 500 : live && 15_000),
  });
}
