import type { VesselSummary, WorkView } from '#api';
import {
  type Day,
  DAY,
  dayOf,
  type Finding,
  lastDayOf,
  type Matter,
  matterFor,
  mattersOf,
  rankOf,
  startOf,
  type Standing as ShipAtMoment,
  type Status,
} from '#compliance';
import type { Words } from '#events';
import { bookedText } from '../work/work.view.js';

export const statusNames: Record<Status, Words> = {
  breach: { en: 'Breach', zh: '违规' },
  due: { en: 'Due', zh: '待办' },
  unknown: { en: 'Unknown', zh: '不明' },
  ok: { en: 'OK', zh: '正常' },
};

export interface Trouble {
  readonly rule: string;
  readonly status: Status;
  readonly name: Words;
  readonly message: Words;
  readonly lastDay: Day | null;
  readonly citation: string;
  readonly booked?: Words;
}

export interface Deadline extends Matter {
  readonly closesOn: Day;
  readonly daysLeft: number;
  readonly booked?: Words;
}

/** All that the reports say of one ship. */
export interface Standing {
  readonly summary: VesselSummary;
  /** Worst first. */
  readonly troubles: readonly Trouble[];
  /** Soonest first. */
  readonly deadlines: readonly Deadline[];
  readonly setAside: readonly Words[];
  readonly work: readonly WorkView[];
}

export function standingOf(
  summary: VesselSummary,
  timeline: ShipAtMoment,
  work: readonly WorkView[],
): Standing {
  const { rulebook } = timeline;
  const matters = mattersOf(timeline);
  const amiss = timeline.findings.filter(({ rule, status }) => status !== 'ok' && !rulebook.isRollUp(rule));
  // A repeat is left out only where its cause is listed, is as bad, and repeats nothing itself.
  const repeats = ({ cause, status }: Finding) =>
    amiss.some(
      (other) =>
        other.rule === cause?.rule &&
        other.subject === cause.subject &&
        !other.cause &&
        rankOf(other.status) <= rankOf(status),
    );
  const nameOf = (about: Pick<Finding, 'rule' | 'subject'>): Words => {
    const { title, about: subject } = rulebook.namesOf(about);
    return subject ? { en: `${title.en}: ${subject.en}`, zh: `${title.zh}：${subject.zh}` } : title;
  };
  const troubles = amiss
    .filter((finding) => !repeats(finding))
    .map((finding) => ({
      rule: finding.rule,
      status: finding.status,
      name: nameOf(finding),
      message: { en: finding.message, zh: finding.messageZh },
      lastDay: lastDayOf(finding),
      citation: finding.citation,
      booked: bookedText(work, matterFor(finding, matters)?.key),
    }))
    .sort(
      (a, b) => rankOf(a.status) - rankOf(b.status) || (a.lastDay ?? '9').localeCompare(b.lastDay ?? '9'),
    );

  const today = startOf(dayOf(timeline.now));
  // Drills that are in order would outnumber everything else ten to one.
  const pressing = new Set(amiss.map((finding) => matterFor(finding, matters)));
  const deadlines = matters
    .filter((matter) => matter.kind !== 'finding' || pressing.has(matter))
    .flatMap(({ closesOn, ...matter }) => {
      if (!closesOn) return [];
      const daysLeft = (startOf(closesOn) - today) / DAY;
      return { ...matter, closesOn, daysLeft, booked: bookedText(work, matter.key) };
    })
    .sort((a, b) => a.daysLeft - b.daysLeft);

  const setAside = timeline.setAside.map(
    ({ topic, rule, subject }) =>
      rulebook.topics.find(({ id }) => id === topic && !rule)?.title ??
      nameOf({ rule: rule ?? topic ?? '', subject: subject ?? null }),
  );
  return { summary, troubles, deadlines, setAside, work };
}

export const dueWithin = (days: number, { deadlines }: Standing): Deadline[] =>
  deadlines.filter(({ daysLeft }) => daysLeft <= days);

/** How many ships stand at each status, as a phrase. */
export function tallyOf(fleet: readonly Standing[]): Words {
  const [breach, due, unknown, ok] = (['breach', 'due', 'unknown', 'ok'] as const).map(
    (status) => fleet.filter(({ summary }) => summary.status === status).length,
  );
  return {
    en: `${breach} in breach, ${due} due, ${unknown} unknown, ${ok} in order`,
    zh: `${breach} 艘违规，${due} 艘待办，${unknown} 艘不明，${ok} 艘正常`,
  };
}
