import type { Words } from '#events';
import { icingAreaAt, type IcingRate, icingRate } from '#naval';
import { derived, rule, type Verdict } from '../../../engine/index.js';
import { position } from '../../../ship/index.js';
import { RECORD_LOADING } from '../actions.js';
import { presentLoading } from '../loading.js';
import { isIdle } from '../outdated.js';
import { resultsInCharge } from '../reported.js';
import { weatherForecast } from '../weather.js';

const icingArea = derived(({ read }) => {
  const fix = read(position);
  return fix ? icingAreaAt(fix) : undefined;
});

const rateWords: Record<IcingRate, Words> = {
  slow: { en: 'slowly', zh: '缓慢' },
  rapid: { en: 'rapidly', zh: '迅速' },
  'very-rapid': { en: 'very rapidly', zh: '极快地' },
};

export const icing = rule({
  id: 'stability.icing',
  title: { en: 'Allowance for ice', zh: '结冰计算' },
  citation: 'IS Code B/6.3.2, 6.3.3',
  test: 'In an icing area, with air of −1 °C or less forecast, her condition allows for ice (`icingFactor`); otherwise this is `due`. From −4 °C ice builds rapidly in a wind of 10 m/s, and very rapidly at 16 m/s, or at 10 m/s from −9 °C.',
  reach:
    'It rests on her last position, and on the latest forecast for three days. One with no temperature gives no finding.',
  gaps: 'Coasts that bound an area are drawn roughly, and the Bering and Okhotsk seas count all year. The Code gives the rates for fishing vessels; they are told to every ship.',
  assess({ read }): Verdict | undefined {
    const forecast = read(weatherForecast);
    const rate = forecast?.airC === undefined ? undefined : icingRate(forecast.airC, forecast.windMS);
    const area = rate && read(icingArea);
    const [loading, results] = [read(presentLoading), read(resultsInCharge)];
    const condition = results ?? loading;
    if (!rate || !area || !condition || read(isIdle)) return undefined;
    const { airC, windMS, entry } = forecast!;
    const { icingFactor = 0 } = condition.data;
    const verdict = {
      values: { area, rate, airC, windMS, icingFactor },
      evidence: [entry, results?.entry ?? loading?.recordedBy],
    };
    const en = `At ${airC} °C and ${windMS} m/s ice builds ${rateWords[rate].en}`;
    const zh = `气温 ${airC} °C、风速 ${windMS} m/s，冰将${rateWords[rate].zh}积聚`;
    if (icingFactor > 0) {
      const message = { en: `${en}. Her condition allows for it.`, zh: `${zh}。当前工况已计入结冰。` };
      return { ...verdict, status: 'ok', message };
    }
    const data = { icingFactor: 1 };
    return {
      ...verdict,
      status: 'due',
      message: {
        en: `${en}, and her condition allows for none. Add the allowance.`,
        zh: `${zh}，但当前工况未计入结冰。请予计入。`,
      },
      actions: results
        ? [{ type: 'stability.reported', data }]
        : [{ type: 'waters.entered', data }, RECORD_LOADING],
    };
  },
});
