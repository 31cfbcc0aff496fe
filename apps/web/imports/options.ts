import { catalogue } from '#events';
import { say, t } from '../lib/words.js';

export type Choices = readonly (readonly [value: string, title: string])[];

const plain = (values: string[]) => values.map((value) => [value, value] as const);

/** What a file may leave unsaid, where the answers are the same for every file. */
export const OPTIONS: Record<string, { title: string; choices?: Choices }> = {
  vessel: { title: t('Ship', '船舶') },
  timezone: { title: t('Time zone', '时区'), choices: plain(['UTC', ...Intl.supportedValuesOf('timeZone')]) },
  dateOrder: {
    title: t('03/04/2026 means', '03/04/2026 表示'),
    choices: [
      ['dmy', t('3 April', '4 月 3 日')],
      ['mdy', t('March 4', '3 月 4 日')],
    ],
  },
  decimal: {
    title: t('Decimal mark', '小数点'),
    choices: [
      ['point', '1.5'],
      ['comma', '1,5'],
    ],
  },
  encoding: {
    title: t('Encoding', '编码'),
    choices: plain([
      'utf-8',
      'gb18030',
      'big5',
      'shift_jis',
      'euc-kr',
      ...[1250, 1251, 1252, 1253, 1254].map((page) => `windows-${page}`),
    ]),
  },
  type: {
    title: t('Kind of record', '记录类型'),
    choices: Object.entries(catalogue).map(([type, { title }]) => [type, say(title)] as const),
  },
  at: { title: t('Time (UTC)', '时间（UTC）') },
  mmsi: { title: t('Her MMSI', '该船的 MMSI') },
  replaces: { title: t('This file corrects', '本文件更正的是') },
  origin: {
    title: t('Lengths are measured from', '纵向坐标的原点'),
    choices: [
      ['aft', t('The aft perpendicular', '艉垂线')],
      ['midships', t('Midships, forward positive', '船中，向艏为正')],
      ['midships-aft', t('Midships, aft positive', '船中，向艉为正')],
      ['forward', t('The forward perpendicular', '艏垂线')],
    ],
  },
  trim: {
    title: t('Trim is positive', '纵倾为正表示'),
    choices: [
      ['head', t('By the head', '艏倾')],
      ['stern', t('By the stern', '艉倾')],
    ],
  },
};
