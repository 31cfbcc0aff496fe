import type { WorkView } from '#api';
import {
  dayOf,
  type Matter,
  matterFor,
  mattersIn,
  type Prospect,
  prospectOf,
  type Standing,
  stillOpen,
} from '#compliance';
import type { Words } from '#events';
import { portLabel, portOf } from '#ports';
import type { Work } from './work.entity.js';

export const asTyped = (text: string): Words => ({ en: text, zh: text });

export function portName(port: string): Words {
  const known = portOf(port);
  // Without its country, which a line of a table has no room for.
  return known ? { en: known.name, zh: portLabel(known).zh.replace(/（[^（]*）$/, '') } : asTyped(port);
}

function titleOf({ title, covers: [first, ...others] }: Work): Words {
  if (title || !first) return asTyped(title ?? '');
  if (others.length === 0) return first.name;
  const all = [first, ...others];
  const surveys = all.filter(({ kind }) => kind === 'survey').length;
  if (surveys > 0 && all.some(({ kind }) => kind === 'bottom'))
    return { en: 'Bottom inspection and surveys', zh: '船底检查及各项检验' };
  if (surveys > 1)
    return { en: `Surveyor’s visit for ${surveys} surveys`, zh: `验船师登轮（${surveys} 项检验）` };
  return { en: `${first.name.en} (+${others.length})`, zh: `${first.name.zh}（另 ${others.length} 项）` };
}

/** A survey before its window moves the anniversary. Anything else may be done as early as one likes. */
function missOf({ endsOn }: Work, { kind, opensOn, closesOn }: Matter) {
  if (closesOn && endsOn > closesOn) return 'late';
  return kind === 'survey' && opensOn && endsOn < opensOn ? 'early' : null;
}

export const isOpen = ({ state }: WorkView): boolean => state === 'booked' || state === 'overdue';

/** One ship's bookings, each held against her log. */
export function viewsOf(works: readonly Work[], prospect: Prospect): WorkView[] {
  if (works.length === 0) return [];
  const matters = mattersIn(prospect);
  const keyed = prospect.findings.map((finding) => [finding, matterFor(finding, matters)?.key] as const);
  return works.map((work) => {
    const { id, vessel, startsOn, endsOn, port, responsible, checklist, createdBy } = work;
    const covers = work.covers.map((booked) => {
      const open = stillOpen(booked, matters);
      const { key, rule, subject, name, opensOn, closesOn } = open ?? booked;
      const misses = open ? missOf(work, open) : null;
      return { key, rule, subject, name, opensOn, closesOn, outstanding: !!open, misses } as const;
    });
    const open = covers.filter(({ outstanding }) => outstanding).map(({ key }) => key);
    const standing =
      covers.length > 0 && open.length === 0
        ? 'settled'
        : endsOn < dayOf(prospect.now)
          ? 'overdue'
          : 'booked';
    return {
      id,
      vessel,
      vesselName: prospect.schedule.name,
      title: titleOf(work),
      ownTitle: work.title,
      startsOn,
      endsOn,
      port,
      portName: port === null ? null : portName(port),
      responsible,
      state: work.state === 'booked' ? standing : work.state,
      covers,
      findings: keyed.flatMap(([{ rule, subject }, key]) =>
        key && open.includes(key) ? { rule, subject } : [],
      ),
      steps: checklist.length,
      stepsTicked: checklist.filter(({ tickedAt }) => tickedAt).length,
      createdBy,
      createdAt: work.createdAt.toISOString(),
    };
  });
}

/** What is booked or overdue, as she stands. */
export const openViewsOf = (works: readonly Work[], ship: Standing): WorkView[] =>
  works.length === 0 ? [] : viewsOf(works, prospectOf(ship)).filter(isOpen);

type Booking = Pick<WorkView, 'startsOn' | 'endsOn' | 'portName' | 'responsible'>;

/** When, where and who. */
export function bookingText({ startsOn, endsOn, portName: port, responsible }: Booking): Words {
  const days = (to: string) => (startsOn === endsOn ? startsOn : `${startsOn} ${to} ${endsOn}`);
  return {
    en: [days('to'), port?.en, responsible].filter(Boolean).join(' · '),
    zh: [days('至'), port?.zh, responsible].filter(Boolean).join(' · '),
  };
}

/** The open booking for one matter, and what is wrong with it, if anything. */
export function bookedText(works: readonly WorkView[], key: string | undefined): Words | undefined {
  const coverIn = ({ covers }: WorkView) => covers.find((cover) => cover.outstanding && cover.key === key);
  const work = works.filter(isOpen).findLast(coverIn);
  if (!work) return undefined;
  const { en, zh } = bookingText(work);
  const warning = warnings[work.state === 'overdue' ? 'passed' : (coverIn(work)?.misses ?? 'none')];
  return { en: en + warning.en, zh: zh + warning.zh };
}

const warnings = {
  passed: { en: ' (that day has passed, and it is not on record)', zh: '（日期已过，尚无完成记录）' },
  late: { en: ' (after its last day)', zh: '（晚于最后期限）' },
  early: { en: ' (before its window opens)', zh: '（早于窗口开始）' },
  none: { en: '', zh: '' },
} satisfies Record<string, Words>;
