import { dayOf, timeText } from '#compliance';
import type { Instant, Words } from '#events';
import { portName } from '../work/work.view.js';
import type { Cell, Paper, Table } from './paper.js';
import { type Standing, statusNames, tallyOf } from './standing.js';

export const SHIP = [{ en: 'Ship', zh: '船舶' }, 95] as const;
export const LAST_DAY = [{ en: 'Last day', zh: '最后期限' }, 52] as const;
export const BOOKED = [{ en: 'Booked', zh: '预约' }, 125] as const;
const STATUS = [{ en: 'Status', zh: '状态' }, 44] as const;

function whereabouts({ summary: { atSea, port, destination } }: Standing): Cell {
  const place = atSea ? destination : port;
  const name = place ? portName(place) : null;
  if (!atSea) return name;
  return name ? { en: `At sea, for ${name.en}`, zh: `在航，驶往${name.zh}` } : { en: 'At sea', zh: '在航' };
}

const listed = (all: readonly Words[]): Words => ({
  en: all.map(({ en }) => en).join('; '),
  zh: all.map(({ zh }) => zh).join('；'),
});

function shipRow(ship: Standing): Cell[] {
  const { summary, troubles, deadlines, setAside } = ship;
  const count = (status: string) => troubles.filter((each) => each.status === status).length;
  const next = deadlines.find(({ daysLeft, overdue }) => daysLeft >= 0 && !overdue);
  return [
    summary.name,
    summary.vessel,
    statusNames[summary.status ?? 'unknown'],
    ...['breach', 'due', 'unknown'].map(count),
    whereabouts(ship),
    summary.lastReportAt ? { day: summary.lastReportAt.slice(0, 10) } : null,
    next?.name ?? null,
    next ? { day: next.closesOn } : null,
    listed(setAside),
  ];
}

/** Which ship needs what. */
export function fleetStatus(fleet: readonly Standing[], now: Instant): Paper {
  const troubles = (...statuses: string[]) =>
    statuses.flatMap((status) =>
      fleet.flatMap(({ summary, troubles: all }) =>
        all.filter((each) => each.status === status).map((each) => ({ ship: summary.name, ...each })),
      ),
    );
  const ships: Table = {
    name: { en: 'Ships', zh: '船舶一览' },
    columns: [
      SHIP,
      [{ en: 'IMO or official no.', zh: 'IMO 编号或识别号' }, 72],
      STATUS,
      [{ en: 'Breaches', zh: '违规项' }, 42],
      [{ en: 'Due', zh: '待办项' }, 32],
      [{ en: 'Unknown', zh: '不明项' }, 42],
      [{ en: 'Where', zh: '动态' }, 100],
      [{ en: 'Last entry', zh: '最近记录' }, 52],
      [{ en: 'Next deadline', zh: '最近到期事项' }],
      LAST_DAY,
      [{ en: 'Not judged here', zh: '不在本系统判定' }, 80],
    ],
    rows: fleet.map(shipRow),
    empty: { en: 'No ship is in the fleet.', zh: '船队中没有船舶。' },
  };
  const toDo: Table = {
    name: { en: 'To be done', zh: '待处理事项' },
    columns: [
      SHIP,
      STATUS,
      [{ en: 'Item', zh: '事项' }, 125],
      [{ en: 'What is needed', zh: '情况与措施' }],
      LAST_DAY,
      BOOKED,
      [{ en: 'Regulation', zh: '条款' }, 90],
    ],
    rows: troubles('breach', 'due').map(({ ship, status, name, message, lastDay, booked, citation }) => [
      ...[ship, statusNames[status], name, message],
      ...[lastDay === null ? null : { day: lastDay }, booked ?? null, citation],
    ]),
    empty: { en: 'Nothing is in breach or due.', zh: '没有违规或待办事项。' },
  };
  const unknown: Table = {
    name: { en: 'Not known', zh: '情况不明' },
    columns: [SHIP, [{ en: 'Item', zh: '事项' }, 169], [{ en: 'What is missing', zh: '缺少的记录' }]],
    rows: troubles('unknown').map(({ ship, name, message }) => [ship, name, message]),
    empty: { en: 'Nothing is unknown.', zh: '没有情况不明的事项。' },
  };
  const [day, time, tally] = [dayOf(now), timeText(now), tallyOf(fleet)];
  return {
    fileName: `fleet-status-${day}`,
    title: { en: `Fleet status, ${day}`, zh: `船队状态报告 ${day}` },
    notes: [
      { en: `Ships at ${time}: ${tally.en}.`, zh: `截至 ${time}：${tally.zh}。` },
      {
        en: 'Unknown means that her record does not show it either way. A booking settles nothing.',
        zh: '“不明”指记录不足以判定。预约不等于完成。',
      },
    ],
    tables: [ships, toDo, unknown],
  };
}
