import type { EntityManager } from 'typeorm';
import { officeMatterIn, permissionToRecord } from '#api';
import { VesselLog } from '#event-store';
import {
  type EventType,
  type IdentifiedEvent,
  idOf,
  isCorrection,
  type NewEvent,
  rootOf,
  type Words,
  catalogue,
} from '#events';
import type { Caller } from '../../access/index.js';
import { Problem } from '../../platform/http/problem.js';
import { Protection } from './protection.js';
import { mayReplace, replacedBy } from './replacing.js';

/** Refuses the events unless the caller may record each. One that is logged already adds nothing, and passes. */
export async function assertAuthority(
  db: EntityManager,
  events: readonly NewEvent[],
  caller: Caller,
): Promise<void> {
  const inQuestion = (event: NewEvent) =>
    isCorrection(event) ||
    !caller.may(permissionToRecord(event.type, event.data)) ||
    (mayReplace(event.type) && !caller.may('command'));
  for (const vessel of new Set(events.filter(inQuestion).map((event) => event.vessel))) {
    const sent = events.filter((event) => event.vessel === vessel).map((it) => ({ ...it, id: idOf(it) }));
    const log = (await VesselLog.open(db, vessel)) ?? new VesselLog(db, vessel, 0);
    await assertInLog(db, log, sent, sent.filter(inQuestion), caller);
  }
}

async function assertInLog(
  db: EntityManager,
  log: VesselLog,
  sent: readonly IdentifiedEvent[],
  inQuestion: readonly IdentifiedEvent[],
  caller: Caller,
): Promise<void> {
  const logged = await log.families(
    inQuestion.flatMap((event) => (isCorrection(event) ? [event.id, event.data.target] : event.id)),
  );
  const known = new Map<string, IdentifiedEvent>([...sent, ...logged].map((event) => [event.id, event]));
  const originalOf = (event: IdentifiedEvent) => rootOf(event, (id) => known.get(id));
  const families = new Map<IdentifiedEvent | undefined, typeof logged>();
  for (const event of logged) {
    const root = originalOf(event);
    families.set(root, [...(families.get(root) ?? []), event]);
  }
  const loggedIds = new Set(logged.map(({ id }) => id));
  const fresh = inQuestion.filter(({ id }) => !loggedIds.has(id));
  const protection = new Protection(db, log, caller);

  for (const event of fresh) {
    if (!isCorrection(event)) {
      assertMayRecord(caller, { en: 'Recording', zh: '录入' }, event.type, event.data);
      continue;
    }
    const root = originalOf(event);
    // Admission refuses a correction of nothing, and says why.
    if (!root) continue;
    // Undoing a correction brings back an earlier wording, so each that the entry has had counts.
    const family = families.get(root) ?? [];
    for (const data of [root, ...family, event].flatMap((version) => wordingIn(version) ?? []))
      assertMayRecord(caller, CORRECTING, root.type, data);
    const signer = family.find(({ id }) => id === root.id)?.recordedBy ?? caller.name;
    if (root.type === 'entry.verified' && signer !== caller.name)
      throw new Problem(403, {
        en: `Only ${signer} may correct that verification. Make one of your own.`,
        zh: `只有 ${signer} 可以更正该核实记录。请另行核实。`,
      });
    await protection.assertMayOverrule(CORRECTING, family);
  }
  if (caller.may('command')) return;
  for (const family of await replacedBy(db, log, fresh))
    await protection.assertMayOverrule({ en: 'Replacing', zh: '取代' }, family);
}

const CORRECTING = { en: 'Correcting', zh: '更正' };

function assertMayRecord(caller: Caller, doing: Words, type: EventType, data: object): void {
  const en = [doing.en, type, officeMatterIn(type, data) ?? []].flat().join(' ');
  caller.assertMay(permissionToRecord(type, data), {
    en,
    zh: `${doing.zh}这条“${catalogue[type].title.zh}”记录`,
  });
}

/** The data that an event gives its original entry, through any number of amendments of amendments. */
function wordingIn(event: NewEvent): object | undefined {
  let data: Record<string, unknown> | undefined = event.data;
  while (data && 'target' in data && 'reason' in data) data = data.data as typeof data;
  return data;
}
