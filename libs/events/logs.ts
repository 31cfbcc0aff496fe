import { z } from 'zod';
import { admit, emptyLog } from './admit.js';
import type { LoggedEvent } from './event.js';
import { instant, name } from './fields.js';
import { faultsAgainst, parseEvents } from './parse.js';
import { type Fault, Refusal } from './refusal.js';
import { upcast } from './upcast.js';

/** What the server adds to an event. An exported log has it, and a log written on board does not. */
const stamp = z.object({
  sequence: z.int().positive().optional(),
  recordedAt: instant.optional(),
  recordedBy: name.optional(),
  schemaVersion: z.int().positive().optional(),
});

/** Makes each vessel's log in memory, refusing what the server would. Events may carry the server's stamps. */
export function logsOf(inputs: readonly unknown[]): Map<string, LoggedEvent[]> {
  const faults: Fault[] = [];
  const stamped = inputs.map((input, index) => {
    if (typeof input !== 'object' || input === null || Array.isArray(input)) return { sent: input };
    const faultsInStamp = faultsAgainst(stamp, input);
    faults.push(...faultsInStamp.map((fault) => ({ index, ...fault })));
    const current = faultsInStamp.length > 0 ? input : upcast(input as LoggedEvent);
    const { sequence, recordedAt, recordedBy, schemaVersion, ...sent } = current as z.infer<typeof stamp>;
    return { sent, stamp: { sequence, recordedAt, recordedBy } };
  });
  if (faults.length > 0) throw new Refusal('malformed', faults);

  const logs = new Map<string, LoggedEvent[]>();
  const admissions = admit(parseEvents(stamped.map(({ sent }) => sent)), emptyLog);
  for (const [index, { event, repeated }] of admissions.entries()) {
    if (repeated) continue;
    const log = logs.get(event.vessel) ?? [];
    const given = stamped[index]?.stamp;
    log.push({ ...event, ...given, sequence: given?.sequence ?? (log.at(-1)?.sequence ?? 0) + 1 });
    logs.set(event.vessel, log);
  }
  return logs;
}
