import type { Command } from 'commander';
import { backUp, type Launch, restore, Settings } from '../../server/index.js';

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
    .action(async (file: string) => {
      const { madeAt } = await restore(new Settings(process.env), file);
      console.log(`Restored the backup of ${madeAt}. The server makes its projections again when it starts.`);
    });
}
