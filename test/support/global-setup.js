import { hasRedis, sql, startPostgres, startRedis } from './services.js';

/** One Postgres and one Redis for the run. Each test server has its own database and its own queue prefix. */
export default async function setUp() {
  const postgres = await startPostgres({ fsync: false });
  // It would tend dozens of databases that are done with.
  await sql(postgres.url, 'ALTER SYSTEM SET autovacuum = off');
  await sql(postgres.url, 'SELECT pg_reload_conf()');
  const redis = hasRedis() ? await startRedis() : undefined;
  process.env.TEST_POSTGRES_URL = postgres.url;
  if (redis) process.env.TEST_REDIS_URL = redis.url;
  globalThis.services = [postgres, redis];
}
