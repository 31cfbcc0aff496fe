import 'reflect-metadata';
import { DataSource } from 'typeorm';
import { AccessLog } from './access/index.js';
import { suspendSecrets } from './access/tokens/suspensions.js';
import { SigningKeys } from './audit/keys/signing-keys.js';
import { holdDeliveries, releaseDeliveries } from './notifications/delivery/hold.js';
import { assertHasDatabase } from './platform/backup/backup.js';
import { restore } from './platform/backup/restore.js';
import type { Settings } from './platform/settings.js';

export interface RestoreOptions {
  /** Nothing has been revoked since the backup was made. */
  readonly keepTokens?: boolean;
}

const ACTOR = 'command line';

/** What comes back is behind what the world has seen, and may be only a drill beside the live installation. */
export function restoreInstallation(settings: Settings, file: string, { keepTokens }: RestoreOptions) {
  return restore(settings, file, async (tx, { madeAt }) => {
    const now = new Date();
    const reason = `Restored from the backup of ${madeAt}`;
    // Its logs may now grow otherwise than they did, and neither an origin nor a key may sign two histories.
    // Jobs in a shared Redis go by this name too.
    await tx.query('UPDATE installation SET id = gen_random_uuid()');
    const keys = new SigningKeys(tx, settings.keyDir, () => now);
    const { fingerprint } = await keys.rotate(ACTOR, { why: 'restored', backupMadeAt: madeAt });

    await holdDeliveries(tx, { since: now, reason });
    await tx.query(`DELETE FROM tokens WHERE kind = 'session'`);
    // Any of these links may have been used or withdrawn since.
    await tx.query('DELETE FROM password_resets; DELETE FROM invitations WHERE user_id IS NULL');
    const suspended = keepTokens ? 0 : await suspendSecrets(tx);
    await tx.query(`INSERT INTO access_log (at, action, actor, detail) VALUES ($1, 'restored', $2, $3)`, [
      now.toISOString(),
      ACTOR,
      `${reason}, with deliveries held and tokens ${keepTokens ? 'kept' : 'suspended'}`,
    ]);
    return { madeAt, fingerprint, suspended };
  });
}

/** Gives the hold that it ended, if there was one. */
export async function release(settings: Settings) {
  assertHasDatabase(settings);
  const { withApplication } = await import('./serve.js');
  return withApplication(settings, async (app) => {
    const hold = await releaseDeliveries(app.get(DataSource));
    if (hold) await app.get(AccessLog).note('deliveries-released', ACTOR, hold.reason);
    return hold;
  });
}
