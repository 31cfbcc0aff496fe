import { randomUUID } from 'node:crypto';
import { CommandBus } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { MOST_EVENTS } from '#api';
import type { VesselLog } from '#event-store';
import type { EventType, RecordedEvent } from '#events';
import { AccessLog } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { file } from '../../platform/http/files.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { openLog } from '../open-log.js';
import { RecordEvents } from '../record-events.js';
import { Annotations } from './annotations.js';
import { Scans } from './scans.js';

@Handles('listAnnotations')
export class ListAnnotations {
  constructor(private readonly db: DataSource) {}

  async execute({ vessel, query }: Asked<'listAnnotations'>) {
    const [from, to] = [query.cursor ?? query.from, query.to ?? Infinity];
    const log = await openLog(this.db.manager, vessel);
    const annotations = await Annotations.of(this.db.manager, log);
    const events = await log.stored(from - 1, Math.min(to - from + 1, MOST_EVENTS));
    const next = from + MOST_EVENTS;
    return {
      items: events.map(({ body }) => annotations.on(JSON.parse(body) as RecordedEvent)),
      next: next <= Math.min(to, log.head) ? next : null,
    };
  }
}

@Handles('verifyEntries')
export class VerifyEntries {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly commands: CommandBus,
  ) {}

  async execute({ vessel, body: { targets = [], from = 1, through }, caller }: Asked<'verifyEntries'>) {
    const log = await openLog(this.db.manager, vessel);
    if (through && through > log.head)
      throw new Problem(422, {
        en: `through: the log ends at entry ${log.head}`,
        zh: `through：日志只到第 ${log.head} 条`,
      });
    const runs = through
      ? [{ fromSequence: from, toSequence: through }]
      : (await sequencesOf(log, targets)).map((fromSequence) => ({ fromSequence }));
    const events = runs.map((run) => noted(vessel, 'entry.verified', run, this.clock));
    const receipts = await this.commands.execute(new RecordEvents(events, caller));
    return { items: receipts.map(({ id, sequence }) => ({ id, sequence })) };
  }
}

@Handles('attachScan')
export class AttachScan {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly commands: CommandBus,
  ) {}

  async execute({ vessel, query: { target, name }, body, caller }: Asked<'attachScan'>) {
    if (!Buffer.isBuffer(body))
      throw new Problem(415, {
        en: 'Send the file itself, as application/octet-stream',
        zh: '请以 application/octet-stream 发送文件本身',
      });
    await sequencesOf(await openLog(this.db.manager, vessel), [target]);
    const sha256 = await new Scans(this.db.manager, vessel).put(body);
    const event = noted(vessel, 'attachment.added', { target, fileName: name, sha256 }, this.clock);
    const [receipt] = await this.commands.execute(new RecordEvents([event], caller));
    return { id: event.id, sequence: receipt!.sequence, sha256 };
  }
}

@Handles('getScan')
export class GetScan {
  constructor(
    private readonly db: DataSource,
    private readonly accessLog: AccessLog,
  ) {}

  async execute({ vessel, sha256, caller, request }: Asked<'getScan'>) {
    const { attachments } = await Annotations.of(this.db.manager, await openLog(this.db.manager, vessel));
    if (!attachments.some(({ data }) => data.sha256 === sha256))
      throw new Problem(404, {
        en: 'The vessel has no scan with that hash, or it has been voided',
        zh: '该船没有此散列值的扫描件，或其已作废',
      });
    const { content, mediaType, extension } = await new Scans(this.db.manager, vessel).get(sha256);
    await this.accessLog.note('exported', caller.name, `scan ${sha256} of ${vessel}`, request.ip);
    return file(content, mediaType, `attachment; filename="${sha256}.${extension}"`);
  }
}

function noted(vessel: string, type: EventType, data: object, clock: Clock) {
  return { id: randomUUID(), vessel, type, occurredAt: clock.date().toISOString(), data };
}

async function sequencesOf(log: VesselLog, ids: readonly string[]): Promise<number[]> {
  const known = new Map((await log.families(ids)).map((event) => [event.id, event.sequence]));
  return ids.map((id) => {
    const found = known.get(id);
    if (!found) throw new Problem(422, { en: `The log has no event ${id}`, zh: `日志中没有记录 ${id}` });
    return found;
  });
}
