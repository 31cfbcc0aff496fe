import { contentOf, idOf } from './canonical.js';
import type { EventType } from './catalogue/index.js';
import { type Instant, isCorrection, type NewEvent } from './event.js';
import { faultsInData, type FieldFault } from './parse.js';
import { type Fault, Refusal } from './refusal.js';
import { schemaVersionOf } from './upcast.js';

export type IdentifiedEvent = NewEvent & { readonly id: string };

/** What admission needs to know of the events logged before. */
export interface PriorLog {
  isRegistered(vessel: string): boolean;
  find(vessel: string, id: string): IdentifiedEvent | undefined;
}

export interface Admission {
  readonly event: IdentifiedEvent;
  /** Logged before, or sent twice in this batch: nothing to add. */
  readonly repeated: boolean;
  /** For a correction, the id of the original entry, however many corrections lie between. */
  readonly root?: string;
  /** Where in ship's time the event stands, or moves its root to. Other corrections have no such time. */
  readonly actsAt?: Instant;
  readonly schemaVersion: number;
}

export const emptyLog: PriorLog = { isRegistered: () => false, find: () => undefined };

export const MAX_CORRECTION_DEPTH = 5;

/** Vessel ids hold no space, so this cannot be ambiguous. */
export const eventKey = (vessel: string, id: string) => `${vessel} ${id}`;

/**
 * Decides whether well-formed events may join the log, all or none. The log records what happened, so
 * nothing is refused for being unwise: only for having no vessel, no target or another event's id.
 */
export function admit(events: readonly NewEvent[], prior: PriorLog, notAfter = Infinity): Admission[] {
  const batch = new Map<string, IdentifiedEvent>();
  const find = (vessel: string, id: string) => prior.find(vessel, id) ?? batch.get(eventKey(vessel, id));
  const registering = new Set<string>();
  const conflicts: Fault[] = [];

  const named = events.map((sent, index) => {
    const event = sent.id === undefined ? { ...sent, id: idOf(sent) } : (sent as IdentifiedEvent);
    const earlier = find(event.vessel, event.id);
    if (!earlier) batch.set(eventKey(event.vessel, event.id), event);
    else if (contentOf(earlier) !== contentOf(event)) {
      const message = 'already names a different event of this vessel: send an amendment, or use a new id';
      const messageZh = '已用于本船的另一条记录：请发送更正，或换用新的 id';
      conflicts.push({ index, id: event.id, field: 'id', message, messageZh });
    }
    if (event.type === 'vessel.registered') registering.add(event.vessel);
    return { event, repeated: earlier !== undefined };
  });
  if (conflicts.length > 0) throw new Refusal('conflict', conflicts);

  const faults: Fault[] = [];
  const admissions = named.map(({ event, repeated }, index): Admission => {
    const report = (fault: FieldFault) => void faults.push({ index, id: events[index]?.id, ...fault });
    if (repeated) return { event, repeated, schemaVersion: schemaVersionOf(event.type) };

    if (!registering.has(event.vessel) && !prior.isRegistered(event.vessel)) {
      report({
        field: 'vessel',
        message: `${event.vessel} is not registered: send vessel.registered first`,
        messageZh: `${event.vessel} 尚未登记：请先登记该船（vessel.registered）`,
      });
    }
    const at = Date.parse(event.occurredAt);
    if (at > notAfter) report({ field: 'occurredAt', ...TOO_LATE });
    if (!isCorrection(event))
      return { event, repeated, actsAt: at, schemaVersion: schemaVersionOf(event.type) };

    const targets = targetsOf(event, find, report);
    const root = targets.at(-1) ?? event;
    const actsAt = checkCorrection(event.type, event.data, targets, ['data'], report);
    if ((actsAt ?? -Infinity) > notAfter) report({ field: 'data.occurredAt', ...TOO_LATE });
    return { event, repeated, root: root.id, actsAt, schemaVersion: schemaVersionOf(root.type) };
  });
  if (faults.length > 0) throw new Refusal('malformed', faults);
  return admissions;
}

const TOO_LATE = { message: 'is more than a day in the future', messageZh: '比现在晚一天以上' };

type Report = (fault: FieldFault) => void;

/** The event that a correction names, then the one that names, down to the original entry. */
function targetsOf(correction: IdentifiedEvent, find: PriorLog['find'], report: Report): IdentifiedEvent[] {
  const targets: IdentifiedEvent[] = [];
  const refuse = (message: string, messageZh: string) => {
    report({ field: 'data.target', message, messageZh });
    return [];
  };
  for (let event = correction; isCorrection(event);) {
    const target = find(event.vessel, event.data.target);
    if (!target)
      return refuse(
        `${JSON.stringify(event.data.target)} is not an event of this vessel`,
        `${JSON.stringify(event.data.target)} 不是本船的记录`,
      );
    if (targets.push(target) > MAX_CORRECTION_DEPTH) {
      return refuse(
        `must lead to an original entry within ${MAX_CORRECTION_DEPTH} corrections`,
        `须在 ${MAX_CORRECTION_DEPTH} 次更正之内追溯到原始记录`,
      );
    }
    event = target;
  }
  return targets;
}

/** Checks a correction against what it corrects. Returns the time to which it moves the original entry. */
function checkCorrection(
  type: EventType,
  correction: { target?: unknown; data?: Record<string, unknown>; occurredAt?: string },
  [target, ...beyond]: readonly IdentifiedEvent[],
  path: string[],
  report: Report,
): Instant | undefined {
  if (!target) return undefined;
  const field = (name: string) => [...path, name].join('.');
  if (type === 'entry.voided' && target.type === 'vessel.registered') {
    const message = 'is a registration, which cannot be voided: amend it, or record vessel.withdrawn';
    const messageZh = '是船舶登记，不能作废：请更正它，或记录船舶退出船队（vessel.withdrawn）';
    report({ field: field('target'), message, messageZh });
  }
  const { data, occurredAt } = correction;
  const faults = data ? faultsInData(target.type, data, [...path, 'data']) : [];
  faults.forEach(report);
  if (!isCorrection(target)) return occurredAt === undefined ? undefined : Date.parse(occurredAt);
  if (!data || faults.length > 0) return undefined;
  if (data.target !== target.data.target) {
    report({
      field: field('data.target'),
      message: 'cannot be changed: void the correction and make another',
      messageZh: '不能更改：请作废该更正后重新更正',
    });
  }
  return checkCorrection(target.type, data, beyond, [...path, 'data'], report);
}
