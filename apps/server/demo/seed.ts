import { randomUUID } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Caller } from '../access/index.js';
import { Clock } from '../clock.js';
import { RebuildProjections } from '../compliance/projection/rebuild.js';
import { VesselHistory } from '../compliance/vessel-history.js';
import { RecordEvents } from '../recording/record-events.js';
import { Settings } from '../settings.js';

/** Fills an empty installation with the sample fleet. Returns what to tell whoever started it. */
export async function seedDemo(app: INestApplicationContext): Promise<string[]> {
  const caller = new Caller('demo', 'administrator', null, randomUUID());
  if ((await app.get(VesselHistory).vessels(caller)).length > 0) {
    return [`This is the demo fleet as you left it. For a fresh one, delete ${app.get(Settings).dataDir}`];
  }
  const { demoEvents } = await import('./histories.js');
  const commands = app.get(CommandBus);
  await commands.execute(new RecordEvents(demoEvents(app.get(Clock).now()), caller));
  await commands.execute(new RebuildProjections());
  return ['This is a demo: its ships are fictional, and it keeps a database of its own.'];
}
