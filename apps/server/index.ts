// All that the command may ask of the server. Each part is loaded only when it is called, as most commands need none.
import type { Settings } from './platform/settings.js';
import { tuneHeap } from './platform/tune-heap.js';
import type { RestoreOptions } from './restore.js';

export { type Launch, processRoles, Settings } from './platform/settings.js';
export { StartupError } from './platform/startup-error.js';

export async function serve(settings: Settings) {
  tuneHeap();
  return (await import('./serve.js')).serve(settings);
}

export const backUp = async (settings: Settings, file: string) =>
  (await import('./platform/backup/backup.js')).backUp(settings, file);

export const restore = async (settings: Settings, file: string, options: RestoreOptions) =>
  (await import('./restore.js')).restoreInstallation(settings, file, options);

export const releaseDeliveries = async (settings: Settings) =>
  (await import('./restore.js')).release(settings);

export const publicKey = async (settings: Settings) => (await import('./keys.js')).publicKey(settings);

export const rotateKey = async (settings: Settings, lost: boolean) =>
  (await import('./keys.js')).rotateKey(settings, lost);

export const rulesVersion = async () => (await import('./platform/version.js')).RULES_VERSION;

export async function rebuild(settings: Settings) {
  const { withApplication } = await import('./serve.js');
  const { RebuildProjections } = await import('./projection/rebuild.js');
  const { Integrity } = await import('./audit/integrity.js');
  const { CommandBus } = await import('@nestjs/cqrs');
  return withApplication(settings, async (app) => {
    const began = performance.now();
    const rebuilt = await app.get(CommandBus).execute(new RebuildProjections());
    await app.get(Integrity).checkSoon();
    return { ...rebuilt, tookMs: performance.now() - began };
  });
}

export async function resetPassword(settings: Settings, username: string) {
  const { withApplication } = await import('./serve.js');
  const { Users } = await import('./access/users/users.js');
  return withApplication(settings, (app) => app.get(Users).resetPassword(username));
}
