import { z } from 'zod';
import {
  type Finding,
  isoOf,
  rankOf,
  shipSection,
  type Status,
  statuses,
  type Timeline,
  worstOf,
} from '#compliance';
import type { Instant } from '#events';

const status = z.enum(statuses);

const headline = z.object({
  rule: z.string(),
  subject: z.string().nullable(),
  status,
  message: z.string(),
  messageZh: z.string(),
  deadline: z.string().nullable(),
});

export const vesselSummary = z.object({
  vessel: z.string(),
  name: z.string(),
  type: z.string().optional(),
  flag: z.string().optional(),
  mmsi: z.string().optional(),
  status: status.nullable().describe('The worst of her findings; null once she has left the fleet'),
  counts: z.record(status, z.int()),
  topics: z.record(z.string(), status).describe('The worst finding of each topic that applies to her'),
  worst: headline.nullable().describe('What most needs doing'),
  nextDeadline: headline.omit({ message: true, messageZh: true }).nullable(),
  atSea: z.boolean().optional(),
  port: z.string().optional().describe('Where she lies, or where she sailed from'),
  destination: z.string().optional(),
  position: z.object({ lat: z.number(), lon: z.number(), at: z.string() }).nullable(),
  lastReportAt: z.string().nullable().describe("The ship's time of her latest entry"),
  pending: z.boolean().optional().describe('Newer events or a deadline are not yet in this summary'),
});
export type VesselSummary = z.infer<typeof vesselSummary>;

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

const moreUrgent = (a: Finding, b: Finding) =>
  a.status === b.status ? sooner(a, b) : rankOf(a.status) < rankOf(b.status);

/** One line of the fleet list. */
export function summaryOf(vessel: string, timeline: Timeline, lastEntryAt?: Instant): VesselSummary {
  const { rulebook } = timeline;
  const now = isoOf(timeline.now);
  const { counts, topics } = emptySummary(vessel);
  let worst: Finding | undefined;
  let next: Finding | undefined;
  for (const finding of timeline.findings) {
    if (rulebook.isRollUp(finding.rule)) continue;
    const topic = rulebook.topicOf(finding.rule)?.id ?? '';
    counts[finding.status] += 1;
    topics[topic] = worstOf([topics[topic] ?? 'ok', finding.status]) as Status;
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
    status: statuses.find((candidate) => counts[candidate] > 0) ?? null,
    counts,
    topics,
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
    lastReportAt: lastEntryAt === undefined ? null : isoOf(lastEntryAt),
  };
}
