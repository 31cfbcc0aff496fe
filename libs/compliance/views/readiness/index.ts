import type { DataOf, Words } from '#events';
import { DAY, HOUR, isoOf, type Report, reportOf, type Timeline } from '../../engine/index.js';
import { atSeaAfter, atSeaSince, inFleet, position, voyage } from '../../ship/index.js';

/** What is known of the voyage ahead. */
export type SailingPlan = Pick<DataOf<'voyage.departed'>, 'beaufort' | 'waveHeightM' | 'expectedDays'>;

export const readinessVerdicts = ['ready', 'not-ready', 'unconfirmed', 'not-in-fleet'] as const;

export interface Readiness {
  readonly vessel: string;
  readonly at: string;
  /** She has sailed already, so this is how she stands, with nothing supposed. */
  readonly atSea: boolean;
  readonly ready: boolean;
  readonly verdict: (typeof readinessVerdicts)[number];
  readonly message: string;
  readonly messageZh: string;
  /** Would be in breach from the moment of departure. */
  readonly blocking: Report['findings'];
  /** Would be unknown. Missing evidence is not readiness. */
  readonly unconfirmed: Report['findings'];
  /** No bar to sailing: would be due, or would become a breach before she arrives. Soonest first. */
  readonly due: Report['findings'];
  /** What the company handles elsewhere or holds not to apply. Missing evidence for it was not looked for. */
  readonly setAside: Report['setAside'];
}

const SUPPOSED = '(supposed departure)';

/** Looking at least this far ahead lists a door that may be open only while she leaves the berth. */
const LEAST_HORIZON = 0.75 * HOUR;

/** Any code will do for a ship that has logged no arrival. */
const UNNAMED_PORT = 'XXXXX';

function supposeDeparture(timeline: Timeline, plan: SailingPlan): void {
  const { read } = timeline.view;
  const fix = read(position);
  // She leaves from where she lies, however long ago that was logged. A port's listed position was never hers.
  const data = {
    ...plan,
    port: read(voyage).arrival?.port ?? UNNAMED_PORT,
    ...(fix && !fix.port && { lat: fix.lat, lon: fix.lon }),
  };
  timeline.apply([{ id: SUPPOSED, sequence: Infinity, type: 'voyage.departed', at: timeline.now + 1, data }]);
}

const things = (count: number) => (count === 1 ? '1 thing' : `${count} things`);

function summaryOf(verdict: Readiness['verdict'], blocking: number, unconfirmed: number): Words {
  switch (verdict) {
    case 'ready':
      return { en: 'Nothing on record stands against her being at sea.', zh: '记录中没有妨碍航行的事项。' };
    case 'not-ready':
      return {
        en: `Not ready: ${things(blocking)} to put right${unconfirmed > 0 ? `, and ${unconfirmed} to confirm` : ''}.`,
        zh: `不具备开航条件：${blocking} 项须纠正${unconfirmed > 0 ? `，另有 ${unconfirmed} 项待确认` : ''}。`,
      };
    case 'unconfirmed':
      return {
        en: `Not shown to be ready: ${things(unconfirmed)} to confirm.`,
        zh: `尚不能确认具备开航条件：${unconfirmed} 项待确认。`,
      };
    case 'not-in-fleet':
      return { en: 'She has left the fleet, so nothing is checked.', zh: '该船已退出船队，未作检查。' };
  }
}

/** "Ready" must not be read as covering what the company has set aside. */
function uncheckedWords({ setAside, rulebook }: Timeline): Words {
  if (setAside.length === 0) return { en: '', zh: '' };
  const names = (language: keyof Words) =>
    setAside.map(({ topic, rule, subject }) => {
      const named = rule
        ? rulebook.rules.find(({ id }) => id === rule)
        : rulebook.topics.find(({ id }) => id === topic);
      return (named?.title[language] ?? rule ?? topic ?? '') + (subject ? ` (${subject})` : '');
    });
  return {
    en: ` Set aside, and not checked: ${names('en').join('; ')}.`,
    zh: `另行管理或不适用而未检查：${names('zh').join('；')}。`,
  };
}

/**
 * May she sail now? It has no rules of its own: it supposes a departure and sorts what every topic then finds.
 * The timeline is spent afterwards, since it holds an entry that never happened.
 */
export function readinessOf(vessel: string, timeline: Timeline, plan: SailingPlan = {}): Readiness {
  const { now, rulebook, view } = timeline;
  // Speed with no departure logged puts her at sea, unless it was long ago.
  const underWay = atSeaAfter(view, now - HOUR) ? view.read(atSeaSince) : undefined;
  const days =
    plan.expectedDays ??
    (underWay && view.read(voyage).atSea ? view.read(voyage).departure?.expectedDays : 0);
  if (!underWay) supposeDeparture(timeline, plan);
  const arrivesAt = Math.max((underWay?.at ?? now) + (days ?? 0) * DAY, underWay ? now : now + LEAST_HORIZON);

  const rollUps = new Set(rulebook.rules.filter((rule) => rule.rollUp).map(({ id }) => id));
  const { findings: all, setAside } = reportOf(vessel, timeline, []);
  const findings = all
    .filter(({ rule }) => !rollUps.has(rule))
    .map((finding) => ({ ...finding, evidence: finding.evidence.filter((id) => id !== SUPPOSED) }));
  const deadlineOf = ({ deadline }: Report['findings'][number]) =>
    deadline ? Date.parse(deadline) : Number.MAX_VALUE;

  const blocking = findings.filter(({ status }) => status === 'breach');
  const unconfirmed = findings.filter(({ status }) => status === 'unknown');
  const due = findings
    .filter(
      (finding) => finding.status === 'due' || (finding.status === 'ok' && deadlineOf(finding) <= arrivesAt),
    )
    .sort((a, b) => deadlineOf(a) - deadlineOf(b));

  const found = blocking.length > 0 ? 'not-ready' : unconfirmed.length > 0 ? 'unconfirmed' : 'ready';
  const verdict = view.read(inFleet) ? found : 'not-in-fleet';
  const { en, zh } = summaryOf(verdict, blocking.length, unconfirmed.length);
  const unchecked = uncheckedWords(timeline);
  return {
    vessel,
    at: isoOf(now),
    atSea: !!underWay,
    ready: verdict === 'ready',
    verdict,
    message: en + unchecked.en,
    messageZh: zh + unchecked.zh,
    blocking,
    unconfirmed,
    due,
    setAside,
  };
}
