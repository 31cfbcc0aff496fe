import type { DataSource, EntityManager } from 'typeorm';
import {
  type Admission,
  admit,
  eventKey,
  type Instant,
  isCorrection,
  type NewEvent,
  type PriorLog,
} from '#events';
import { insertEvents } from './insert.js';
import { priorLogFor } from './prior-log.js';
import { prepared, type Timestamp } from './sql.js';

export interface AppendRequest {
  readonly events: readonly NewEvent[];
  readonly recordedBy: string;
  /** Rejects to refuse the whole request. For one that corrects anything, `db` holds its vessels' locks. */
  readonly vet?: (db: EntityManager) => Promise<void>;
}

export interface Receipt {
  readonly vessel: string;
  readonly id: string;
  readonly sequence: number;
  readonly recordedAt: string;
  /** It was in the log already. */
  readonly repeated: boolean;
}

interface Waiting {
  readonly request: AppendRequest;
  readonly admissions: readonly Admission[];
  readonly settle: (receipts: Receipt[] | Promise<Receipt[]>) => void;
}

const A_DAY = 86_400_000;

/** While one group waits for the disk, the next is on its way. */
const GROUPS_IN_FLIGHT = 2;
const GROUP_EVENTS = 500;

/** What nearly every append meets: a registered vessel, and ids that are new. */
const hopefulLog: PriorLog = { isRegistered: () => true, find: () => undefined };

/**
 * Appends requests, each whole or not at all. Ordinary ones share one statement and one commit with whatever
 * else is waiting. If the database's constraints object, each is looked at carefully, under its vessels' locks.
 */
export class Appender {
  private readonly waiting: Waiting[] = [];
  private inFlight = 0;

  constructor(
    private readonly db: DataSource,
    private readonly now: () => Instant,
  ) {}

  /** Resolves once the events are durable. Throws a `Refusal` if they cannot be logged. */
  async append(request: AppendRequest): Promise<Receipt[]> {
    const admissions = this.admitHopefully(request);
    if (!admissions) return this.appendCarefully(request);
    await request.vet?.(this.db.manager);
    return new Promise((settle) => {
      // Deferred, so that requests that arrive together leave together.
      if (this.waiting.push({ request, admissions, settle }) === 1) setImmediate(() => this.flush());
    });
  }

  private admitHopefully({ events }: AppendRequest): Admission[] | undefined {
    if (events.some((event) => isCorrection(event) || event.type === 'vessel.registered')) return undefined;
    try {
      const admissions = admit(events, hopefulLog, this.now() + A_DAY);
      return admissions.some((admission) => admission.repeated) ? undefined : admissions;
    } catch {
      // The careful way gives the exact reason.
      return undefined;
    }
  }

  private flush(): void {
    while (this.inFlight < GROUPS_IN_FLIGHT && this.waiting.length > 0) {
      let events = 0;
      const end = this.waiting.findIndex(({ admissions }) => (events += admissions.length) >= GROUP_EVENTS);
      this.inFlight += 1;
      void this.commit(this.waiting.splice(0, end + 1 || Infinity)).finally(() => {
        this.inFlight -= 1;
        setImmediate(() => this.flush());
      });
    }
  }

  private async commit(group: readonly Waiting[]): Promise<void> {
    const insertions = group.flatMap(({ request: { recordedBy }, admissions }) =>
      admissions.map((admission) => ({ admission, recordedBy })),
    );
    try {
      const now = this.now();
      const sequences = await insertEvents(this.db.manager, insertions, now);
      const recordedAt = new Date(now).toISOString();
      let next = 0;
      for (const { admissions, settle } of group) {
        settle(
          admissions.map(({ event: { vessel, id } }) => {
            return { vessel, id, sequence: sequences[next++] ?? 0, recordedAt, repeated: false };
          }),
        );
      }
    } catch {
      for (const { request, settle } of group) settle(this.appendCarefully(request));
    }
  }

  private appendCarefully({ events, recordedBy, vet }: AppendRequest): Promise<Receipt[]> {
    return this.db.transaction(async (tx) => {
      const floors = await lockStreams(tx, events);
      const prior = await priorLogFor(tx, events);
      const admissions = admit(events, prior, this.now() + A_DAY);
      await vet?.(tx);

      const fresh = admissions.filter((admission) => !admission.repeated);
      const now = this.now();
      // A log's clock never runs backwards, and one that is ahead takes no other ship's with it.
      const timeOf = (vessel: string) => Math.max(now, floors.get(vessel) ?? now);
      const added = new Map<string, number | undefined>();
      for (const time of new Set(fresh.map(({ event }) => timeOf(event.vessel)))) {
        const group = fresh.filter(({ event }) => timeOf(event.vessel) === time);
        const insertions = group.map((admission) => ({ admission, recordedBy }));
        const sequences = await insertEvents(tx, insertions, time);
        group.forEach(({ event }, index) => added.set(eventKey(event.vessel, event.id), sequences[index]));
      }

      return admissions.map(({ event: { vessel, id }, repeated }) => {
        const logged = prior.find(vessel, id) ?? {
          sequence: added.get(eventKey(vessel, id)) ?? 0,
          recordedAt: new Date(timeOf(vessel)).toISOString(),
        };
        return { vessel, id, sequence: logged.sequence, recordedAt: logged.recordedAt, repeated };
      });
    });
  }
}

/**
 * Gives the time at which each log last grew. Locks in one order, so that batches cannot deadlock.
 * A row made for a refused vessel goes with the rollback.
 */
async function lockStreams(tx: EntityManager, events: readonly NewEvent[]): Promise<Map<string, Instant>> {
  const rows = await prepared<{ vessel: string; recorded_at: Timestamp }>(
    tx,
    `INSERT INTO streams AS s (vessel) SELECT vessel FROM unnest($1::text[]) vessel ORDER BY vessel COLLATE "C"
     ON CONFLICT (vessel) DO UPDATE SET head = s.head RETURNING vessel, recorded_at`,
    [[...new Set(events.map((event) => event.vessel))]],
  );
  return new Map(rows.map((row) => [row.vessel, Number(row.recorded_at)]));
}
