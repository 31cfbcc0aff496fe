import { type Command, Option } from 'commander';
import { type Launch, processRoles, rebuild, resetPassword, serve, Settings } from '../../server/index.js';
import { CliError } from '../cli-error.js';

export function serverCommands(program: Command): void {
  program
    .command('serve')
    .description('migrate the database and serve the API, the console and the background work')
    .option('--demo', 'use a data folder of its own, with a sample fleet')
    .addOption(new Option('--role <role>', 'what this process does').choices(processRoles).default('all'))
    .action(async (launch: Launch) => {
      const settings = new Settings(process.env, launch);
      // Listening from the first moment, so that Ctrl-C during the start still stops Postgres.
      const told = new Promise((resolve) => {
        for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
      });
      const server = await serve(settings);
      console.log(server.greeting.join('\n'));
      await told;
      await server.stop();
      // A queue that is out of reach would keep on reconnecting.
      process.exit();
    });

  program
    .command('rebuild')
    .description('make the projections again from the log; safe while the server runs')
    .option('--demo', "the demo's")
    .action(async (launch: Launch) => {
      const { vessels, events, tookMs } = await rebuild(new Settings(process.env, launch));
      console.log(`Rebuilt ${vessels} vessels from ${events} events in ${(tookMs / 1000).toFixed(1)} s`);
    });

  program
    .command('reset-password')
    .description('give a user a new password and print it; a name that nobody has becomes an administrator')
    .argument('<username>')
    .action(async (name: string) => {
      const { username } = await import('#api');
      const { data, error } = username.safeParse(name);
      if (error) throw new CliError(`The username ${error.issues[0]?.message}`);
      const { password, created } = await resetPassword(new Settings(process.env), data);
      console.log(
        `${created ? `Added the administrator ${data}, whose password is` : `The password of ${data} is now`}: ${password}`,
      );
    });
}
