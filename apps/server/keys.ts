import { Keyring } from './audit/keys/keyring.js';
import { MissingKey, publicPemOf, SigningKeys } from './audit/keys/signing-keys.js';
import { assertHasDatabase, hasDatabase } from './platform/backup/backup.js';
import type { Settings } from './platform/settings.js';
import { StartupError } from './platform/startup-error.js';

async function newestIn(keyring: Keyring) {
  const newest = [...(await keyring.read())].at(-1);
  if (newest) return { number: newest[0], key: newest[1] };
  throw new StartupError(
    `There is no signing key in ${keyring.folder}. Set PLIMSOLL_DATA_DIR to the server's data folder: its first start makes the key.`,
  );
}

/** As PEM. It needs only the data folder. */
export const publicKey = async ({ keyDir }: Settings): Promise<string> =>
  publicPemOf((await newestIn(new Keyring(keyDir))).key);

/** Gives the new public key, as PEM. */
export async function rotateKey(settings: Settings, lost: boolean): Promise<string> {
  const keyring = new Keyring(settings.keyDir);
  if (lost) assertHasDatabase(settings);
  else {
    const { number } = await newestIn(keyring);
    // The server endorses and records it when it next signs.
    if (!hasDatabase(settings)) return publicPemOf(await keyring.create(number + 1));
  }
  const { withApplication } = await import('./serve.js');
  try {
    const why = lost ? 'lost' : 'rotated';
    return (await withApplication(settings, (app) => app.get(SigningKeys).rotate('command line', { why })))
      .pem;
  } catch (error) {
    throw error instanceof MissingKey ? new StartupError(error.advice) : error;
  }
}
