import { addDays, dayOf } from '#compliance';
import type { Instant } from '#events';
import { BOOKED, LAST_DAY, SHIP } from './fleet-status.js';
import type { Paper, Table } from './paper.js';
import { dueWithin, type Standing } from './standing.js';

/** What is overdue or has its last day within `days`, and the work that is booked. */
export function fallingDue(fleet: readonly Standing[], now: Instant, days: number): Paper {
  const [today, to] = [dayOf(now), addDays(dayOf(now), days)];
  const due = fleet
    .flatMap((ship) => dueWithin(days, ship).map((each) => ({ ship: ship.summary.name, ...each })))
    .sort((a, b) => a.daysLeft - b.daysLeft || a.ship.localeCompare(b.ship));
  const deadlines: Table = {
    name: { en: 'Falling due', zh: '到期事项' },
    columns: [
      LAST_DAY,
      [{ en: 'Days left', zh: '剩余天数' }, 44],
      [{ en: 'State', zh: '状态' }, 60],
      SHIP,
      [{ en: 'Item', zh: '事项' }],
      [{ en: 'Window opens', zh: '窗口开始' }, 60],
      [BOOKED[0], 190],
    ],
    rows: due.map(({ closesOn, daysLeft, overdue, ship, name, kind, opensOn, booked }) => [
      { day: closesOn },
      daysLeft,
      overdue ? { en: 'OVERDUE', zh: '已逾期' } : daysLeft < 0 ? { en: 'Not on record', zh: '无记录' } : null,
      ship,
      name,
      kind === 'survey' && opensOn ? { day: opensOn } : null,
      booked ?? null,
    ]),
    empty: { en: `Nothing on record falls due by ${to}.`, zh: `截至 ${to}，已有记录中没有到期事项。` },
  };
  const work: Table = {
    name: { en: 'Planned work', zh: '计划工作' },
    columns: [
      [{ en: 'From', zh: '开始' }, 52],
      [{ en: 'To', zh: '结束' }, 52],
      SHIP,
      [{ en: 'Work', zh: '工作' }],
      [{ en: 'Port', zh: '港口' }, 110],
      [{ en: 'Responsible', zh: '负责人' }, 90],
      [{ en: 'Checklist', zh: '清单' }, 50],
      [{ en: 'Note', zh: '提示' }, 130],
    ],
    rows: fleet
      .flatMap((ship) => ship.work)
      .filter(({ startsOn }) => startsOn <= to)
      .sort((a, b) => a.startsOn.localeCompare(b.startsOn))
      .map((each) => [
        ...[{ day: each.startsOn }, { day: each.endsOn }, each.vesselName, each.title],
        ...[each.portName, each.responsible, each.steps > 0 ? `${each.stepsTicked} / ${each.steps}` : null],
        each.state === 'overdue'
          ? { en: 'Its day has passed', zh: '日期已过' }
          : each.covers.some(({ misses }) => misses === 'late')
            ? { en: 'After a last day', zh: '晚于最后期限' }
            : null,
      ]),
    empty: { en: 'Nothing is booked.', zh: '没有预约。' },
  };
  const undated = fleet
    .flatMap(({ troubles }) => troubles)
    .filter(({ status }) => status === 'unknown').length;
  const caution = {
    en: `What is not on record has no date here. The fleet status lists what is unknown (${undated}).`,
    zh: `没有记录的事项无法列出日期。情况不明的事项（${undated} 项）见船队状态报告。`,
  };
  return {
    fileName: `falling-due-${today}`,
    title: { en: `Falling due, ${today} to ${to}`, zh: `到期事项报告 ${today} 至 ${to}` },
    notes: [
      {
        en: 'The last day is the last on which it can be done. An item stays here until it is recorded, booked or not. A drill is listed once it is due.',
        zh: '最后期限当日仍可办理。无论是否已预约，事项在录入完成记录之前都会列出。演习在临近期限时列出。',
      },
      ...(undated > 0 ? [caution] : []),
    ],
    tables: [deadlines, work],
  };
}
