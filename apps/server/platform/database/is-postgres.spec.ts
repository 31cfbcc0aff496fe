import { isPostgres } from './is-postgres.js';

it.each(['/proc', '/no-proc-here'])(
  "does not take a stranger's id in a stale pid file for Postgres, with %s",
  (proc) => {
    expect(isPostgres(1, proc)).toBe(false);
  },
);
