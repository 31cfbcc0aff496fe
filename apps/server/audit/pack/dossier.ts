import type { EntityManager } from 'typeorm';
import type { Scope } from '#api';
import {
  certificatesSection,
  changeoverLog,
  changeoverLogTypes,
  logbookTypes,
  type LogbookVoyage,
  LogbookWriter,
  presentFloating,
  rulebook,
  shipSection,
} from '#compliance';
import { prepared } from '#event-store';
import type { Entry, EntryType, Instant, RecordedEvent } from '#events';
import type { Replay, VesselHistory } from '../../projection/history/vessel-history.js';
import { restoresIn } from '../keys/restores.js';
import { Annotations } from '../../log/verification/annotations.js';
import { Scans } from '../../log/verification/scans.js';

export const LATE_AFTER_HOURS = 24;
export const ROWS_SHOWN = 30;
/** A ship has a dozen certificates, and most are endorsed every year. */
const SURVEYS_SHOWN = 60;
const VOYAGES_SHOWN = 10;
const DRILLS_OF_A_KIND = 3;

const VISITS = ['survey.completed', 'bottom.inspected', 'inspection.completed', 'service.completed'] as const;
const CLOSURES = ['deficiency.closed', 'deficiency.postponed', 'detention.lifted'] as const;
const LISTED = [...VISITS, ...CLOSURES, 'drill.held', 'fuel.delivered', ...changeoverLogTypes] as const;

/** The last few of a long run, newest first, and how many there were. */
export class Latest<Item> {
  readonly items: Item[] = [];
  total = 0;

  constructor(private readonly most = ROWS_SHOWN) {}

  static of<Item>(items: readonly Item[], most?: number): Latest<Item> {
    const latest = new Latest<Item>(most);
    for (const item of items) latest.add(item);
    return latest;
  }

  add(item: Item | undefined): void {
    if (item === undefined) return;
    this.total += 1;
    if (this.items.unshift(item) > this.most) this.items.pop();
  }
}

const isOwn = ({ rule }: { rule: string }) => !rulebook.isRollUp(rule);

export type Dossier = Awaited<ReturnType<typeof gatherDossier>>;

/** What the inspector's report prints. The office's notes are not even read unless they are asked for. */
export async function gatherDossier(
  db: EntityManager,
  history: VesselHistory,
  replay: Replay,
  at: Instant,
  scope: Scope,
) {
  const { log } = replay;
  // Each reading goes through her whole log, so all but the voyages share one.
  const listed: Entry[] = [];
  for await (const entry of log.entries({ types: LISTED, until: at })) listed.push(entry);
  const ofType = <Type extends EntryType>(...types: readonly Type[]) =>
    listed.filter(({ type }) => types.includes(type as Type)) as Entry<Type>[];
  const report = replay.report();
  const certificates = replay.timeline.tryRead(certificatesSection) ?? [];
  const services = report.findings.filter(
    ({ rule }) => rule === 'service.interval' || rule === 'survey.bottom',
  );
  // In the order of their own dates, since a report may be typed weeks after the visit.
  const visits = ofType(...VISITS).sort((a, b) => a.data.completedOn.localeCompare(b.data.completedOn));
  const annotations = await Annotations.of(db, log);
  const voyages = await voyagesOf(replay, at);

  const lists = {
    surveys: Latest.of(
      visits.filter((entry) => entry.type === 'survey.completed' || entry.type === 'bottom.inspected'),
      SURVEYS_SHOWN,
    ),
    inspections: Latest.of(
      visits.filter(
        (entry): entry is Entry<'inspection.completed' | 'survey.completed'> =>
          entry.type === 'inspection.completed' ||
          (entry.type === 'survey.completed' && !!entry.data.deficiencies?.length),
      ),
    ),
    closures: Latest.of(ofType(...CLOSURES)),
    drills: latestOfEachKind(ofType('drill.held')),
    deliveries: Latest.of(ofType('fuel.delivered')),
  };
  const changeovers = Latest.of(changeoverLog(listed));
  const corrections = await correctionsOf(db, replay);
  const cited = await log.families([
    ...Object.values(lists).flatMap(({ items }) => items.map(({ id }) => id)),
    ...certificates.flatMap(({ history }) => history.at(-1)?.entry ?? []),
    ...services.flatMap(({ evidence }) => evidence),
    ...voyages.items.flatMap(({ departure, lines }) => [
      departure!.entry,
      ...lines.map(({ entry }) => entry),
    ]),
    ...changeovers.items.flatMap(({ started, completed }) => (completed ?? started)?.entry ?? []),
    ...corrections.items.map(({ id }) => id),
    ...annotations.attachments.slice(-ROWS_SHOWN).map(({ data }) => data.target),
  ]);

  const departures = [];
  for (const { departure } of voyages.items) {
    const { timeline } = await history.replay(log.vessel, { at: Date.parse(departure!.at), knownAt: at });
    const findings = timeline.findings.filter(({ rule }) => rule.startsWith('stability.'));
    departures.push({ ...departure!, findings, afloat: timeline.tryRead(presentFloating) });
  }

  return {
    ...lists,
    report,
    // A roll-up only repeats other findings, and would print one breach as two.
    findings: report.findings.filter(isOwn),
    breaches: report.breaches.filter(isOwn),
    certificates,
    services: services.map((finding) => ({
      finding,
      last: visits.findLast(
        ({ id, type }) => finding.evidence.includes(id) && /^(service|bottom)/.test(type),
      ),
    })),
    ship: replay.timeline.view.read(shipSection),
    firstRecordedAt: (JSON.parse((await log.stored(0, 1))[0]!.body) as RecordedEvent).recordedAt,
    voyages,
    departures,
    changeovers,
    corrections,
    annotations,
    restores: await restoresIn(db),
    responses: await responsesOf(db, log.vessel, scope.notes),
    events: new Map(cited.map((event) => [event.id, event])),
    scanPaths: await new Scans(db, log.vessel).pathsOf(
      annotations.attachments.map(({ data }) => data.sha256),
    ),
  };
}

/** By kind, or a daily test would crowd out the drills that an inspector asks for. */
function latestOfEachKind(drills: readonly Entry<'drill.held'>[]) {
  const byKind = new Map<string, Latest<Entry<'drill.held'>>>();
  for (const entry of drills) {
    if (!byKind.has(entry.data.kind)) byKind.set(entry.data.kind, new Latest(DRILLS_OF_A_KIND));
    byKind.get(entry.data.kind)!.add(entry);
  }
  const kinds = [...byKind.values()];
  return {
    items: kinds.flatMap(({ items }) => items),
    total: kinds.reduce((sum, { total }) => sum + total, 0),
  };
}

async function voyagesOf({ log }: Replay, until: Instant) {
  const voyages = new Latest<LogbookVoyage>(VOYAGES_SHOWN);
  const writer = new LogbookWriter();
  const keep = (voyage?: LogbookVoyage) => voyage?.departure && voyages.add(voyage);
  for await (const entry of log.entries({ types: logbookTypes, until })) keep(writer.add(entry));
  keep(writer.finish());
  return voyages;
}

async function correctionsOf(db: EntityManager, { log }: Replay) {
  const rows = await prepared<{ body: string; total: number }>(
    db,
    `SELECT body, count(*) OVER ()::integer AS total FROM events
     WHERE vessel = $1 AND root IS NOT NULL AND sequence <= $2 ORDER BY sequence DESC LIMIT ${ROWS_SHOWN}`,
    [log.vessel, log.head],
  );
  const items = rows.map(({ body }) => JSON.parse(body) as RecordedEvent<'entry.amended' | 'entry.voided'>);
  return { items, total: rows[0]?.total ?? 0 };
}

/** What was said of each breach by whoever acknowledged its alert. */
function responsesOf(db: EntityManager, vessel: string, withNotes: boolean) {
  return prepared<{
    rule: string;
    subject: string | null;
    since: Date;
    until: Date | null;
    by: string;
    note: string | null;
  }>(
    db,
    `SELECT rule, subject, since, until, acknowledged_by AS by, CASE WHEN $2 THEN note END AS note FROM alerts
     WHERE vessel = $1 AND acknowledged_by IS NOT NULL AND breach_since IS NOT NULL`,
    [vessel, withNotes],
  );
}
