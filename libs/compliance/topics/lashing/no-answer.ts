import type { Words } from '#events';
import type { Action } from '../../engine/index.js';
import type { Assessment, NoAnswer } from './assessment.js';
import { securingAgain } from './vehicles.js';

const BY_MANUAL = { en: 'Check it against the cargo securing manual.', zh: '请按车辆和货物系固手册核查。' };
const outsideTables = (en: string, zh: string): Words => ({
  en: `${en}, which is outside the tables. ${BY_MANUAL.en}`,
  zh: `${zh}，超出计算表范围。${BY_MANUAL.zh}`,
});

export const whyUnknown: Record<NoAnswer, Words> = {
  'no-dimensions': {
    en: 'her length, breadth or depth is not known. Add them to her registration.',
    zh: '船长、船宽或型深未知。请在船舶登记中补充。',
  },
  'no-gm': {
    en: 'GM is not known. Record a loading that the booklet covers.',
    zh: '初稳性高度未知。请记录稳性资料范围内的装载情况。',
  },
  'no-speed': {
    en: 'her service speed is not known. Add it to her registration.',
    zh: '服务航速未知。请在船舶登记中补充。',
  },
  'no-class': {
    en: 'her ro-ro class is not known. Add it to her registration.',
    zh: '客滚船级别未知。请在船舶登记中补充。',
  },
  'high-speed': {
    en: 'she is a high-speed craft, to which the tables do not apply. Add her high-speed particulars to her registration.',
    zh: '该船属高速船，不适用计算表。请在船舶登记中补充高速船资料。',
  },
  'no-vcg': {
    en: 'the height of its centre of gravity is not known. Log it.',
    zh: '车辆重心高度未知。请补充记录。',
  },
  'no-forecast': {
    en: 'there is no forecast of the last three days for this voyage. Log the wind force.',
    zh: '没有本航次近三天的气象预报。请记录风级。',
  },
  'no-wave-height': { en: 'the forecast gives no wave height. Log it.', zh: '预报中没有波高。请补充记录。' },
  'ship-length': outsideTables('the ship is under 50 m or over 300 m long', '船长小于 50 米或大于 300 米'),
  'too-stiff': outsideTables('B/GM is under 7', 'B/GM 小于 7'),
  'stowage-position': outsideTables(
    'it stands within a tenth of the length from an end',
    '车辆距首尾不足船长的十分之一',
  ),
  'wind-above-class': outsideTables(
    'the forecast is above force 8 for a class 2 ship',
    'II 级客滚船的预报风力超过 8 级',
  ),
};

export function answering(reason: NoAnswer, { vehicle, conditions }: Assessment): readonly Action[] {
  switch (reason) {
    case 'no-gm':
      return conditions.unloaded?.actions ?? [{ type: 'loading.recorded', data: {} }];
    case 'no-dimensions':
    case 'no-speed':
    case 'no-class':
    case 'high-speed':
      return [{ type: 'vessel.registered', data: conditions.registration }];
    case 'no-forecast':
    case 'wind-above-class':
      return [{ type: 'forecast.received', data: {} }];
    case 'no-wave-height':
      return [{ type: 'forecast.received', data: { beaufort: conditions.forecast.beaufort } }];
    case 'no-vcg':
      return securingAgain(vehicle);
    case 'stowage-position':
      return securingAgain(vehicle, 'xM');
    case 'too-stiff':
      return [{ type: 'loading.recorded', data: {} }];
    case 'ship-length':
      return [{ type: 'rule.set-aside', data: { topic: 'lashing', as: 'handled-elsewhere' } }];
  }
}
