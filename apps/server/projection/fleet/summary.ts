import { headline, type VesselSummary } from '#api';
import {
  type Finding,
  isoOf,
  rankOf,
  shipSection,
  type Standing,
  type Status,
  statuses,
  worstOf,
} from '#compliance';
import type { Instant } from '#events';

export const emptySummary = (vessel: string): VesselSummary => ({
  vessel,
  name: vessel,
  status: 'unknown',
  counts: { breach: 0, due: 0, unknown: 0, ok: 0 },
  topics: {},
  worst: null,
  nextDeadline: null,
  position: null,
  lastReportAt: null,
});

/** ISO times sort as text, and a finding with no deadline goes last. */
const sooner = (a: Finding, b: Finding) => (a.deadline ?? '~') < (b.deadline ?? '~');

function moreUrgent(a: Finding, b: Finding): boolean {
  if (a.status !== b.status) return rankOf(a.status) < rankOf(b.status);
  return !a.cause === !b.cause ? sooner(a, b) : !a.cause;
}

/** One line of the fleet list. */
export function summaryOf(
  vessel: string,
  timeline: Standing,
  lastEntryAt: Instant = -Infinity,
): VesselSummary {
  const { rulebook } = timeline;
  const now = isoOf(timeline.now);
  const { counts, topics } = emptySummary(vessel);
  const setAside = Object.fromEntries(
    timeline.setAside.flatMap(({ topic, subject, as }) => (topic && !subject ? [[topic, as]] : [])),
  );
  let worst: Finding | undefined;
  let next: Finding | undefined;
  for (const finding of timeline.findings) {
    const topic = rulebook.topicOf(finding.rule)?.id ?? '';
    if (finding.status !== 'ok' || !Object.hasOwn(setAside, topic))
      topics[topic] = worstOf([topics[topic] ?? 'ok', finding.status]) as Status;
    if (rulebook.isRollUp(finding.rule)) continue;
    counts[finding.status] += 1;
    if (finding.status !== 'ok' && (!worst || moreUrgent(finding, worst))) worst = finding;
    if (finding.deadline && finding.deadline > now && (!next || sooner(finding, next))) next = finding;
  }

  const ship = timeline.tryRead(shipSection);
  const { atSea, departure, arrival } = ship?.voyage ?? {};
  return {
    vessel,
    name: ship?.name ?? vessel,
    type: ship?.type,
    flag: ship?.flag,
    mmsi: ship?.mmsi,
    manager: ship?.manager,
    status: statuses.find((candidate) => counts[candidate] > 0) ?? null,
    counts,
    topics,
    ...(timeline.setAside.length > 0 && { setAside }),
    worst: worst ? headline.parse(worst) : null,
    nextDeadline: next
      ? { rule: next.rule, subject: next.subject, status: next.status, deadline: next.deadline }
      : null,
    atSea,
    port: (atSea ? departure : arrival)?.port,
    destination: atSea ? departure?.destination : undefined,
    position: ship?.position
      ? { lat: ship.position.lat, lon: ship.position.lon, at: isoOf(ship.position.at) }
      : null,
    lastReportAt: lastEntryAt === -Infinity ? null : isoOf(lastEntryAt),
  };
}
