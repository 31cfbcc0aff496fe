import { randomUUID } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { HOUR } from '#compliance';
import { Appender } from '#event-store';
import { type NewEvent, parseEvents } from '#events';
import { Caller } from './access/index.js';
import { Clock } from './platform/clock.js';
import { RebuildProjections } from './projection/rebuild.js';
import { VesselHistory } from './projection/history/vessel-history.js';
import { Settings } from './platform/settings.js';

/** Fills an empty installation with the sample fleet. Returns what to tell whoever started it. */
export async function seedDemo(app: INestApplicationContext): Promise<string[]> {
  const caller = new Caller('demo', 'administrator', null, randomUUID());
  if ((await app.get(VesselHistory).vessels(caller)).length > 0) {
    return [`This is the demo fleet as you left it. For a fresh one, delete ${app.get(Settings).dataDir}`];
  }
  const { demoEvents } = await import('#demo');
  await report(demoEvents(app.get(Clock).now()), app.get(DataSource));
  await app.get(CommandBus).execute(new RebuildProjections());
  return ['This is a demo: its ships are fictional, and it keeps a database of its own.'];
}

/** As if the ships had reported twice a day, so that the demo has a past to be "known at". */
async function report(events: readonly NewEvent[], db: DataSource): Promise<void> {
  const registrations = events.filter(({ type }) => type === 'vessel.registered');
  const joinedAt = new Map(registrations.map(({ vessel, occurredAt }) => [vessel, Date.parse(occurredAt)]));
  const sentAt = ({ vessel, occurredAt }: NewEvent) =>
    Math.max(Date.parse(occurredAt), joinedAt.get(vessel) ?? 0);
  const unsent = parseEvents(events).toSorted((a, b) => sentAt(a) - sentAt(b));
  while (unsent[0]) {
    const closesAt = sentAt(unsent[0]) + 12 * HOUR;
    const batch = unsent.splice(0, unsent.findLastIndex((event) => sentAt(event) < closesAt) + 1);
    const appender = new Appender(db, () => Math.max(...batch.map(sentAt)));
    await appender.append({ events: batch, recordedBy: 'demo' });
  }
}
