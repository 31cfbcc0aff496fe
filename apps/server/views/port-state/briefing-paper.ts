import {
  cautionsOn,
  faultRemarks,
  pointsText,
  priorityNames,
  profileNames,
  type RegionStanding,
  scopeNames,
  timeText,
} from '#compliance';
import { labelOf, type Words } from '#events';
import type { Paper, Table } from '../planning/reports/paper.js';
import { statusNames } from '../planning/reports/standing.js';
import { type Briefing, EXPIRING_DAYS } from './briefing.js';

const CHECKED = [{ en: 'Checked by', zh: '检查人' }, 70] as const;

const listed = (all: readonly Words[]): Words => ({
  en: all.map(({ en }) => en).join('; '),
  zh: all.map(({ zh }) => zh).join('；'),
});

const nameOf = ({ region }: RegionStanding) => labelOf(region, 'memorandum')!;

const standingTable = (regions: readonly RegionStanding[]): Table => ({
  name: { en: 'How she stands', zh: '风险属性与检查窗口' },
  columns: [
    [{ en: 'Region', zh: '区域' }, 70],
    [{ en: 'Points', zh: '分值' }, 40],
    [{ en: 'Last inspected', zh: '上次检查' }, 70],
    [{ en: 'Profile', zh: '风险属性' }, 80],
    [{ en: 'Window', zh: '检查窗口' }, 120],
    [{ en: 'Priority, and why', zh: '优先级及原因' }],
    [{ en: 'Inspection', zh: '检查类型' }, 110],
  ],
  rows: regions.flatMap((standing) =>
    standing.windows.map(({ profile, opensOn, closesOn, priority, scope }, _, { length }) => [
      nameOf(standing),
      pointsText(standing.points),
      standing.last?.completedOn ?? null,
      length > 1
        ? { en: `If ${profileNames[profile].en.toLowerCase()}`, zh: `如为${profileNames[profile].zh}` }
        : profileNames[profile],
      opensOn && `${opensOn} – ${closesOn}`,
      listed([priorityNames[priority], ...standing.factors.map(({ name }) => name)]),
      scope && scopeNames[scope],
    ]),
  ),
  empty: { en: 'No port state inspection or rating is on record.', zh: '没有港口国监督检查或评级记录。' },
});

export function briefingPaper({
  vessel,
  name,
  at,
  portState,
  found,
  faults,
  expiring,
  setAside,
}: Briefing): Paper {
  const time = timeText(Date.parse(at));
  const regions = portState?.regions ?? [];
  const cautions = regions.flatMap((standing) =>
    cautionsOn(standing).map(({ en, zh }) => ({
      en: `${nameOf(standing).en}: ${en}`,
      zh: `${nameOf(standing).zh}：${zh}`,
    })),
  );
  const aside = listed(setAside);
  return {
    fileName: `port-state-${vessel}-${at.slice(0, 10)}`,
    title: { en: `${name}: before port state control`, zh: `${name}：港口国监督迎检清单` },
    notes: [
      {
        en: `${vessel}, as her log stands at ${time}. An inspector also sees what no log shows. Profiles and windows are estimates of the regions’ own.`,
        zh: `${vessel}，依据截至 ${time} 的记录。检查官还会查看记录之外的实际状况。风险属性和检查窗口均为估算，以各备忘录为准。`,
      },
      ...cautions,
      ...(setAside.length > 0
        ? [
            {
              en: `Set aside, and not checked here: ${aside.en}.`,
              zh: `另行管理或不适用，此处未核查：${aside.zh}。`,
            },
          ]
        : []),
    ],
    tables: [
      standingTable(regions),
      {
        name: { en: 'What an inspector would find today', zh: '今日受检会发现的问题' },
        columns: [
          [{ en: 'Status', zh: '状态' }, 50],
          [{ en: 'Item', zh: '事项' }, 150],
          [{ en: 'Finding', zh: '情况' }],
          [{ en: 'Regulation', zh: '依据' }, 120],
          CHECKED,
        ],
        rows: found.map((each) => [statusNames[each.status], each.name, each.message, each.citation, null]),
        empty: { en: 'Her log shows nothing amiss.', zh: '记录中未见问题。' },
      },
      {
        name: { en: 'What she has been faulted for', zh: '以往被查出的缺陷' },
        columns: [
          [{ en: 'Found on', zh: '发现日期' }, 60],
          [{ en: 'Port', zh: '港口' }, 50],
          [{ en: 'Code', zh: '代码' }, 50],
          [{ en: 'Deficiency', zh: '缺陷' }],
          [{ en: 'Note', zh: '提示' }, 150],
          CHECKED,
        ],
        rows: faults.map((each) => [
          each.foundOn,
          each.port ?? null,
          each.code ?? null,
          each.description,
          listed(faultRemarks(each)),
          null,
        ]),
        empty: {
          en: 'No deficiency is on record from the last 36 months.',
          zh: '最近 36 个月没有缺陷记录。',
        },
      },
      {
        name: { en: `What expires within ${EXPIRING_DAYS} days`, zh: `${EXPIRING_DAYS} 天内到期的事项` },
        columns: [
          [{ en: 'Last day', zh: '最后期限' }, 60],
          [{ en: 'Item', zh: '事项' }],
          [{ en: 'Note', zh: '提示' }, 150],
          CHECKED,
        ],
        rows: expiring.map((each) => [
          each.closesOn,
          each.name,
          each.overdue ? { en: 'OVERDUE', zh: '已逾期' } : null,
          null,
        ]),
        empty: { en: 'Nothing on record expires by then.', zh: '已有记录中没有到期事项。' },
      },
    ],
  };
}
