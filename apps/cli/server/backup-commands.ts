import type { Command } from 'commander';
import { backUp, type Launch, releaseDeliveries, restore, Settings } from '../../server/index.js';

export function backupCommands(program: Command): void {
  program
    .command('backup')
    .description('write the database and the signing keys to one file; safe while the server runs')
    .argument('[file]', 'default: plimsoll-<time>.backup')
    .option('--demo', "the demo's")
    .action(async (given: string | undefined, launch: Launch) => {
      const file = given ?? `plimsoll-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.backup`;
      const settings = new Settings(process.env, launch);
      const { events, keys } = await backUp(settings, file);
      console.log(`Wrote ${events} events to ${file}`);
      console.log(
        keys > 0
          ? 'It holds the private signing keys: keep it as safe as the server.'
          : `It holds no signing key, as there is none in ${settings.keyDir}`,
      );
    });

  program
    .command('restore')
    .description('fill an empty database and data folder from a backup')
    .argument('<file>')
    .option('--keep-tokens', 'none has been revoked since the backup, as when moving an installation')
    .action(async (file: string, options: { keepTokens?: boolean }) => {
      const { madeAt, fingerprint, suspended } = await restore(new Settings(process.env), file, options);
      const lines = [
        `Restored the backup of ${madeAt}. The server makes its projections again when it starts.`,
        `- It signs with a new key, ${fingerprint}. Every audit pack will show the restore.`,
        '- Email and webhooks are held. Unless this is a drill, run: plimsoll release-deliveries',
        suspended > 0 &&
          `- Tokens, links and calendar feeds are suspended (${suspended}). Reinstate those that you have not revoked since, under Settings, Tokens. Locked out? Run: plimsoll reset-password admin`,
        '- Users, their passwords and their subscriptions are as they were then. Make any later changes again.',
      ];
      console.log(lines.filter(Boolean).join('\n'));
    });

  program
    .command('release-deliveries')
    .description('let the email and webhook calls leave that were held, as they are after a restore')
    .action(async () => {
      const hold = await releaseDeliveries(new Settings(process.env));
      console.log(
        hold
          ? `Released. They had been held since ${hold.since.toISOString()}.`
          : 'Deliveries were not held.',
      );
    });
}
