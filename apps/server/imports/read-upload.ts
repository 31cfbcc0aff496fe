import { setImmediate as breathe } from 'node:timers/promises';
import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type ImportSummary, permissionToRecord } from '#api';
import { shipAtlas } from '#compliance';
import type { IdentifiedEvent } from '#events';
import { type Fleet, Import, type ImportFault, type ImportOptions, type Source } from '#formats';
import type { Caller } from '../access/index.js';
import { Clock } from '../platform/clock.js';
import { Problem } from '../platform/http/problem.js';
import { FleetList } from '../projection/fleet/fleet-list.js';
import { VesselHistory } from '../projection/history/vessel-history.js';

const MAX_EVENTS = 100_000;
const MAX_FAULTS_LISTED = 10_000;
const SAMPLE = 50;

/** What some files would add to the log. Stores nothing. */
export class ReadUpload extends Query<{ events: IdentifiedEvent[]; summary: ImportSummary }> {
  constructor(
    readonly sources: readonly Source[],
    readonly options: ImportOptions,
    readonly caller: Caller,
  ) {
    super();
  }
}

@QueryHandler(ReadUpload)
export class ReadUploadHandler implements IQueryHandler<ReadUpload> {
  constructor(
    private readonly fleet: FleetList,
    private readonly history: VesselHistory,
    private readonly clock: Clock,
  ) {}

  async execute({ sources, options, caller }: ReadUpload) {
    const faults: ImportFault[] = [];
    const report = (fault: ImportFault) => void (faults.length < MAX_FAULTS_LISTED && faults.push(fault));
    const job = new Import(options, report, { fleet: await this.fleetOf(caller), now: this.clock.now() });
    const kept: IdentifiedEvent[] = [];
    for await (const event of job.read(sources)) {
      if (kept.push(event) > MAX_EVENTS)
        throw new Problem(413, `An upload may hold ${MAX_EVENTS} events. For more, use plimsoll import.`);
      if (kept.length % 1000 === 0) await breathe();
    }

    const events: IdentifiedEvent[] = [];
    const byType: Record<string, number> = {};
    for await (const event of job.inOrder(kept)) {
      // Found now, as a later batch would find it with the earlier ones stored.
      caller.assertSees(event.vessel);
      caller.assertMay(permissionToRecord(event.type), `Recording ${event.type}`);
      byType[event.type] = (byType[event.type] ?? 0) + 1;
      events.push(event);
    }
    const summary: ImportSummary = {
      events: events.length,
      byType,
      vessels: [...new Set(events.map(({ vessel }) => vessel))],
      sample: events.slice(0, SAMPLE),
      faultCount: job.faultCount,
      faults,
      skippable: !job.fatal,
      notes: [...job.notes],
      dropped: job.dropped,
      added: null,
    };
    return { events, summary };
  }

  private async fleetOf(caller: Caller): Promise<Fleet> {
    let items = await this.fleet.of(caller);
    // A vessel that has just been registered is not yet summarised, unless a time is asked for.
    if (items.some(({ pending }) => pending)) items = await this.fleet.of(caller, { at: this.clock.now() });
    return {
      vessels: items,
      logged: async (vessel, ids) => (await this.history.log(vessel)).families([...ids]),
      areas: async (vessel) => {
        const { timeline } = await this.history.replay(vessel);
        const imported = timeline.view
          .read(shipAtlas)
          .areas.filter(({ boundary }) => boundary === 'imported');
        return imported.map(({ polygons }) => polygons as never);
      },
    };
  }
}
