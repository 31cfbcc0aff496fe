import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { timestamp } from '#event-store';
import { Clock } from '../platform/clock.js';
import { Database } from '../platform/database/database.js';
import { RULES_VERSION } from '../platform/version.js';

const ageOf = (time: string) => `coalesce(extract(epoch FROM $1::timestamptz - ${time}), 0)`;

/** Read from the database, so every process gives the same. None names a vessel, as the route is open. */
const fleetGauges: Record<string, [help: string, sql: string]> = {
  vessels: ['Vessels with a log', 'SELECT count(*) FROM streams'],
  events: ['Events in the log', 'SELECT coalesce(sum(head), 0) FROM streams'],
  projection_lag_events: [
    'Events recorded and not yet projected',
    'SELECT coalesce(sum(head - coalesce(sequence, 0)), 0) FROM streams LEFT JOIN projections USING (vessel)',
  ],
  projection_lag_seconds: [
    'Age of the oldest event or deadline not yet projected',
    `SELECT ${ageOf('min(least(e.recorded_at, p.review_at, $1))')}
     FROM streams s LEFT JOIN projections p USING (vessel)
     LEFT JOIN LATERAL (SELECT recorded_at FROM events WHERE vessel = s.vessel
       AND sequence = coalesce(p.sequence, 0) + 1 AND sequence <= s.head OFFSET 0) e ON true`,
  ],
  projections_outdated: [
    'Vessels still to be rebuilt under this release',
    'SELECT count(*) FROM projections WHERE rules_version <> $2',
  ],
  outbox_pending: ['Messages waiting to leave', `SELECT count(*) FROM messages WHERE state = 'pending'`],
  outbox_age_seconds: [
    'Age of the oldest message waiting to leave',
    `SELECT ${ageOf('min(created_at)')} FROM messages WHERE state = 'pending'`,
  ],
  deliveries_held: ['1 while all deliveries are held', 'SELECT count(*) FROM delivery_hold'],
  outbox_dead: ['Messages given up on', `SELECT count(*) FROM messages WHERE state = 'dead'`],
};

const FLEET_SQL = `SELECT ${Object.entries(fleetGauges)
  .map(([name, [, sql]]) => `(${sql})::float8 AS ${name}`)
  .join(', ')}`;

@Injectable()
export class Metrics implements OnModuleInit {
  readonly registry = new Registry();
  private readonly gauges = Object.entries(fleetGauges).map(
    ([name, [help]]) => [name, this.gauge(name, help)] as const,
  );
  private readonly databaseUp = this.gauge('database_up', '1 if the database answered this scrape');
  private known = { values: {} as Record<string, number>, at: performance.now() };

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly http: HttpAdapterHost,
  ) {}

  onModuleInit(): void {
    // A command such as `rebuild` has no HTTP.
    const fastify = this.http.httpAdapter?.getInstance<FastifyInstance>();
    if (!fastify) return;
    collectDefaultMetrics({ register: this.registry });
    const durations = new Histogram({
      name: 'plimsoll_http_request_seconds',
      help: 'Time to answer a request',
      labelNames: ['method', 'route', 'status'],
      registers: [this.registry],
    });
    fastify.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
      durations.observe(
        { method, route: routeOptions.url ?? 'none', status: reply.statusCode },
        reply.elapsedTime / 1000,
      );
      done();
    });
  }

  /** While the database is away the counts stand as last read and the ages go on growing, so that alarms ring. */
  async scrape(): Promise<string> {
    const values = await this.read().catch(() => undefined);
    if (values) this.known = { values, at: performance.now() };
    const unreadS = values ? 0 : (performance.now() - this.known.at) / 1000;
    this.databaseUp.set(values ? 1 : 0);
    for (const [name, gauge] of this.gauges)
      gauge.set((this.known.values[name] ?? 0) + (name.endsWith('_seconds') ? unreadS : 0));
    return this.registry.metrics();
  }

  private async read() {
    const values = [timestamp(this.clock.now()), RULES_VERSION];
    return (await this.database.probe<Record<string, number>>(FLEET_SQL, values))[0];
  }

  private gauge(name: string, help: string): Gauge {
    return new Gauge({ name: `plimsoll_${name}`, help, registers: [this.registry] });
  }
}
