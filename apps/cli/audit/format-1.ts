import type { Report } from '#compliance';
import type { EventType, RecordedEvent } from '#events';

/**
 * Packs of format 1 were made under rules that have since grown stricter, so an honest one may lack a breach that we
 * find. But it cannot lack one of these rules that rests on these entries alone.
 */
const PLAIN: Record<string, readonly EventType[]> = {
  'certificate.validity': ['certificate.issued'],
  'survey.window': ['certificate.issued', 'survey.completed'],
  'inspection.detention': ['inspection.completed', 'detention.lifted'],
  'door.closed-at-sea': ['door.opened', 'door.closed', 'voyage.departed'],
  'sulphur.carriage': ['fuel.delivered'],
};

/** The plain breaches that the events show and the pack does not. */
export function leftOutOfFormat1(claimed: Report, derived: Report, log: Iterable<RecordedEvent>): string[] {
  const suspects = derived.breaches.filter((breach) => breach.rule in PLAIN && !shows(claimed, breach));
  const wanted = new Set(suspects.flatMap(({ evidence }) => evidence));
  const cited = new Map<string, RecordedEvent>();
  let anchored = false;
  for (const event of suspects.length > 0 ? log : []) {
    if (wanted.has(event.id)) cited.set(event.id, event);
    anchored ||= event.type === 'anchor.dropped';
  }
  return suspects
    .filter(({ rule, subject, evidence }) => {
      const events = evidence.flatMap((id) => cited.get(id) ?? []);
      // Those rules knew a thing only by the name written, and held a ship at anchor until it was weighed.
      const named = subject === null || events.some(({ data }) => Object.values(data).includes(subject));
      const excused = anchored && rule === 'door.closed-at-sea';
      return named && !excused && events.every(({ type }) => PLAIN[rule]!.includes(type));
    })
    .map(({ rule, subject, since }) => `${rule} ${subject ?? '-'} in breach from ${since}`);
}

function shows({ breaches, findings }: Report, breach: Report['breaches'][number]): boolean {
  const same = ({ rule, subject }: Pick<typeof breach, 'rule' | 'subject'>) =>
    rule === breach.rule && subject === breach.subject;
  const startsBeforeEnd = (one: typeof breach, other: typeof breach) =>
    !other.until || one.since <= other.until;
  return (
    breaches.some((told) => same(told) && startsBeforeEnd(told, breach) && startsBeforeEnd(breach, told)) &&
    (breach.until !== null || findings.some((finding) => same(finding) && finding.status === 'breach'))
  );
}
