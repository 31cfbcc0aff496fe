import { faultsInData, type IdentifiedEvent, idOf, type Instant, type NewEvent } from '#events';
import { isoOf } from '../cells/times.js';
import { newParticulars, type Row } from './matching.js';
import { digestOf, natureOf } from './matter.js';
import type { Change, Version } from './shapes.js';
import { BY_IMPORT, type ShipLog, type Standing } from './ship-log.js';

export const versionOf = ({ entry }: Standing): Version => ({
  occurredAt: isoOf(entry.at),
  data: entry.data,
});

/** The entry as the row would have it. What somebody else recorded keeps the fields that the row lacks. */
export function amended(standing: Standing, row: Row, isOwn: boolean): Version {
  const { event } = row;
  const { data: old, occurredAt } = versionOf(standing);
  if (row.type === 'vessel.registered') {
    const fields = row.undated ? newParticulars(row) : Object.keys(row.data);
    const data = { ...old, ...Object.fromEntries(fields.map((field) => [field, row.data[field]])) };
    return { occurredAt: row.undated ? occurredAt : event.occurredAt, data };
  }
  const merged = { ...old, ...event.data };
  const isMerged = !isOwn && faultsInData(row.type, merged, []).length === 0;
  const stays = row.undated === true || row.at === standing.at || (!isOwn && natureOf(row.type) === 'paper');
  return { occurredAt: stays ? occurredAt : event.occurredAt, data: isMerged ? merged : event.data };
}

/** An amendment to `after`, or a void without it. Its id is the same until it is logged, so it may be sent twice. */
export async function correctionOf(log: ShipLog, change: Change, file: string, now: Instant) {
  const { entry: target, before, after } = change;
  await log.loadFamilies([target]);
  const family = log.family(target);
  // The correction made last wins, even against a clock that was fast.
  const at = Math.max(now, ...family.slice(1).map(({ occurredAt }) => Date.parse(occurredAt)));
  const isMoved = after && Date.parse(after.occurredAt) !== Date.parse(before.occurredAt);
  const data = after
    ? {
        target,
        reason: `Changed in ${file}`,
        data: after.data,
        ...(isMoved && { occurredAt: after.occurredAt }),
      }
    : { target, reason: `Taken out of ${file}` };
  return {
    id: BY_IMPORT + digestOf(target, family.length, after ?? null),
    vessel: log.vessel,
    type: after ? 'entry.amended' : 'entry.voided',
    occurredAt: isoOf(at),
    data,
  } as IdentifiedEvent;
}

/** A name, flag or manager that has changed since she was registered would hide an amendment, so it changes again. */
export function changesAgain(row: Row, now: Instant): IdentifiedEvent[] {
  const [, ...since] = row.log.latest('vessel.registered');
  return newParticulars(row).flatMap((field) => {
    const type = since.find(({ data }) => field in data)?.type;
    const event = {
      vessel: row.log.vessel,
      type,
      occurredAt: isoOf(now),
      data: { [field]: row.data[field] },
    };
    return type ? [{ ...event, id: idOf(event as NewEvent) } as IdentifiedEvent] : [];
  });
}

/** A row that is put back has the id of its entry that was voided or amended, and needs another. */
export async function withFreeId({ event, log }: Row): Promise<IdentifiedEvent> {
  let { id } = event;
  for (let again = 2; log.family(id).length > 0; again += 1) {
    id = `${event.id}-${again}`;
    await log.loadFamilies([id]);
  }
  return { ...event, id };
}
