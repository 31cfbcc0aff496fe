import fs from 'node:fs';
import { DataSource } from 'typeorm';
import { Appender } from '#event-store';
import { parseEvents } from '#events';
import { Database } from '../../dist/apps/server/platform/database/database.js';
import { Settings } from '../../dist/apps/server/platform/settings.js';

export const percentile = (values, fraction) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1];

export const whole = (value) => Math.round(value).toLocaleString('en');

export async function millisecondsOf(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** Runs `step` on `count` numbers, so many at a time. */
export async function inParallel(writers, count, step) {
  let next = 0;
  const writer = async (_, id) => {
    while (next < count) await step(next++, id);
  };
  await Promise.all(Array.from({ length: writers }, writer));
}

/** The most memory that a process has held, on Linux. */
export const peakMegabytes = (pid) =>
  /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;

/** The product's store, having migrated the database. */
export async function openStore(env) {
  await Database.open(new Settings(env));
  return storeOn(env.DATABASE_URL);
}

/** With validation in front, as the server has it. */
export async function storeOn(url) {
  const db = await new DataSource({ type: 'postgres', url }).initialize();
  const appender = new Appender(db, Date.now);
  return {
    append: (events) => appender.append({ events: parseEvents(events), recordedBy: 'bench' }),
    close: () => db.destroy(),
  };
}
