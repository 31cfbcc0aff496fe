// What one event costs, recorded and projected, on a ship with a short history and on one with ten times as much.
import { setTimeout as sleep } from 'node:timers/promises';
import { BATCH, Projector } from '../dist/apps/server/projection/projector.js';
import { withApplication } from '../dist/apps/server/serve.js';
import { Settings } from '../dist/apps/server/platform/settings.js';
import { install } from '../test/support/installation.js';
import { startPostgres } from '../test/support/services.js';
import { historyOf } from './support/fleet.js';
import { millisecondsOf, openStore, whole } from './support/measure.js';
import { scaled } from './support/scale.js';

const SIZES = [4960, 49_600].map(scaled);
const SAMPLES = scaled(200);
const HOUR = 3_600_000;

const postgres = await startPostgres();
const site = await install({ postgresUrl: postgres.url });
const store = await openStore(site.env);
try {
  await withApplication(new Settings(site.env), async (app) => {
    const record = async (events) => {
      await store.append(events);
      await app.get(Projector).project(events[0].vessel);
    };
    // Both stand at the same point of a voyage, and hold back their last events to send one by one.
    const logs = SIZES.map((size, n) => historyOf(80 * n, size + 4 * SAMPLES, Date.now()));
    const unsent = logs.map((log) => log.splice(-3 * SAMPLES));
    for (const log of logs) await record(log);

    for (const [title, lateBy] of [
      [undefined, 0],
      ['On time', 0],
      ['A day late', 24 * HOUR],
    ]) {
      const totals = [0, 0];
      for (let n = 0; n < SAMPLES; n++) {
        for (const [ship, events] of unsent.entries()) {
          const event = events.shift();
          if (lateBy) await record([event]);
          const occurredAt = new Date(Date.parse(event.occurredAt) - lateBy).toISOString();
          const measured = lateBy
            ? { ...event, id: `late ${n}`, occurredAt, type: 'drill.held', data: { kind: 'fire' } }
            : event;
          // Or the wait for the next batch would be timed too.
          await sleep(BATCH.apartMs);
          totals[ship] += await millisecondsOf(() => record([measured]));
        }
      }
      const each = totals.map(
        (total, ship) => `${(total / SAMPLES).toFixed(2)} ms after ${whole(logs[ship].length)} events`,
      );
      if (title) console.log(`${title}: ${each.join(', ')}: ${(totals[1] / totals[0]).toFixed(2)} ×`);
    }
  });
} finally {
  await store.close();
  await site.remove();
  await postgres.stop();
}
