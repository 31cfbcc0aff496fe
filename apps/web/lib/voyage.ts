import { timeText } from './format.js';
import type { ShipReport } from './report.js';
import { t } from './words.js';

export function whereSheIs({ atSea, departure, arrival }: ShipReport['ship']['voyage']): string {
  if (atSea && departure)
    return t(
      `At sea from ${departure.port} since ${timeText(departure.at)}`,
      `${timeText(departure.at)} 自 ${departure.port} 开航`,
    );
  return arrival
    ? t(`In ${arrival.port} since ${timeText(arrival.at)}`, `${timeText(arrival.at)} 抵达 ${arrival.port}`)
    : t('In port', '在港');
}
