import { t } from '../lib/words.js';

/** The API counts what it left out under English keys, which programs read. */
const CHINESE: Record<string, string> = {
  'rows of totals': '合计行',
  'section headings and footers': '分节标题和表尾',
  'rows that are planned, and not done': '计划中、尚未完成的行',
  'rows that were cancelled or not done': '已取消或未完成的行',
  'rows that their status sets aside': '按状态不予导入的行',
  'ships that have left the fleet': '已退出船队的船舶',
  'events of other vessels': '其他船舶的记录',
  'OVD reports with no position, port or fuel': '无船位、港口或燃油的 OVD 报告',
  'track points with no time': '无时间的航迹点',
  'damaged NMEA lines': '损坏的 NMEA 行',
  'AIS positions "not available"': '标为“不可用”的 AIS 船位',
  'fixes of other ships': '其他船舶的船位',
  'fixes with no time': '无时间的船位',
  'fixes after an impossible jump': '跳变异常的船位',
  'fixes repeated': '重复的船位',
  'fixes thinned out': '抽稀去除的船位',
};

export const leftOut = (reason: string): string =>
  t(reason, CHINESE[reason] ?? CHINESE[reason.replace(/^\S+ /, '')] ?? reason);
