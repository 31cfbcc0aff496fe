#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { StartupError } from '../server/index.js';
import { auditCommands } from './audit/commands.js';
import { checkCommand } from './check/command.js';
import { BAD_INPUT, CliError } from './cli-error.js';
import { feedCommand } from './feed/command.js';
import { hullCommands } from './hull/command.js';
import { importCommands } from './import/command.js';
import { backupCommands } from './server/backup-commands.js';
import { serverCommands } from './server/commands.js';

const program = new Command('plimsoll')
  .description('Event-sourced voyage and compliance tracker for merchant fleets')
  .exitOverride();

// Each command loads its heavy parts only when it runs.
serverCommands(program);
backupCommands(program);
checkCommand(program);
auditCommands(program);
hullCommands(program);
importCommands(program);
feedCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof StartupError) {
    console.error(error.message);
    process.exit(BAD_INPUT);
  } else {
    console.error(error instanceof CliError ? error.message : error);
    // Never 1, which means a breach or a broken pack.
    process.exitCode = error instanceof CliError ? error.exitCode : 3;
  }
}
