import { useQuery } from '@tanstack/react-query';
import type { PortList } from '#api';
import { call, FIXED } from './api.js';
import { timeText } from './format.js';
import type { ShipReport } from './report.js';
import { t } from './words.js';

type Voyage = ShipReport['ship']['voyage'];

export const portsLike = (search: string) => ({
  queryKey: [FIXED, '/ports', search],
  queryFn: () => call<PortList>('GET', '/ports', undefined, { search }),
  staleTime: Infinity,
});

/** The port goes by its code unless a name is given. */
export function whereSheIs({ atSea, departure, arrival }: Voyage, portName?: string): string {
  const last = atSea ? departure : arrival;
  if (!last) return atSea ? t('At sea', '航行中') : t('No port call logged', '尚无进出港记录');
  const [port, since] = [portName ?? last.port, timeText(last.at)];
  return atSea
    ? t(`At sea from ${port} since ${since}`, `${since} 自 ${port} 开航`)
    : t(`In ${port} since ${since}`, `${since} 抵达 ${port}`);
}

/** The name of the port that she is in or has left, once the server has told it. */
export function usePortName(voyage?: Voyage): string | undefined {
  const code = (voyage?.atSea ? voyage.departure : voyage?.arrival)?.port ?? '';
  const { data } = useQuery({ ...portsLike(code), enabled: code !== '', retry: false });
  const port = data?.items.find(({ locode }) => locode === code);
  return port && t(port.name, port.nameZh);
}
