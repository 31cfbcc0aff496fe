import { setImmediate as breathe } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type AnswerOf, type PreviewQuery, revisionView } from '#api';
import { shipAtlas } from '#compliance';
import type { IdentifiedEvent } from '#events';
import {
  describeAt,
  type Fleet,
  Import,
  type ImportFault,
  type KnownRegister,
  type Register,
  type Source,
} from '#formats';
import type { Caller } from '../access/index.js';
import { assertAuthority } from '../log/authority/authority.js';
import { Clock } from '../platform/clock.js';
import { Problem } from '../platform/http/problem.js';
import { FleetList } from '../projection/fleet/fleet-list.js';
import { VesselHistory } from '../projection/history/vessel-history.js';
import { Registers } from './registers.js';

const MAX_EVENTS = 100_000;
const MAX_FAULTS_LISTED = 10_000;
const SAMPLE = 50;

@Injectable()
export class Uploads {
  constructor(
    private readonly db: DataSource,
    private readonly fleet: FleetList,
    private readonly history: VesselHistory,
    private readonly registers: Registers,
    private readonly clock: Clock,
  ) {}

  /** What some files would add to the log, and what to remember of them then. Stores nothing. */
  async read(sources: readonly Source[], options: PreviewQuery, caller: Caller) {
    const faults: ImportFault[] = [];
    const report = (fault: ImportFault) => void (faults.length < MAX_FAULTS_LISTED && faults.push(fault));
    let known: readonly KnownRegister[] = [];
    const compare = async (registers: readonly Register[]) => {
      const reviser = await this.registers.compare(registers, options, caller);
      ({ known } = reviser);
      return reviser.revision;
    };
    const job = new Import(options, report, {
      fleet: await this.fleetOf(caller),
      now: this.clock.now(),
      compare,
    });
    const kept: IdentifiedEvent[] = [];
    for await (const event of job.read(sources)) {
      if (kept.push(event) > MAX_EVENTS)
        throw new Problem(413, {
          en: `An upload may hold ${MAX_EVENTS} events. For more, use plimsoll import.`,
          zh: `一次上传最多 ${MAX_EVENTS} 条记录，更多请用 plimsoll import。`,
        });
      if (kept.length % 1000 === 0) await breathe();
    }

    const events: IdentifiedEvent[] = [];
    const byType: Record<string, number> = {};
    for await (const event of job.asRead(kept)) {
      caller.assertSees(event.vessel);
      byType[event.type] = (byType[event.type] ?? 0) + 1;
      events.push(event);
    }
    const toRecord: IdentifiedEvent[] = [];
    for await (const event of job.inOrder(kept)) toRecord.push(event);
    // Found now, as a later batch would find it with the earlier ones stored.
    await assertAuthority(this.db.manager, toRecord, caller);
    const { revision, remarks } = job;
    const summary: AnswerOf<'previewImport'> = {
      events: events.length,
      byType,
      vessels: [...new Set(events.map(({ vessel }) => vessel))],
      sample: events.slice(0, SAMPLE),
      faultCount: job.faultCount,
      faults,
      skippable: !job.fatal,
      notes: [...remarks.all, ...(revision?.warnings ?? [])].map((note) => describeAt(note, note.message)),
      remarks: remarks.all,
      revision: revision ? revisionView.parse(revision) : null,
      dropped: job.dropped,
      added: null,
    };
    return { events: job.inOrder(kept), summary, known };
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
